package org.armature.text.internal.parser;

import com.google.common.collect.Iterables;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.text.syntax.ArmFile;
import org.armature.text.syntax.Statement;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.AbstractNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.ParseResult;

/**
 * Brings a tree up to date by parsing only the statements whose text is new. Xtext's own partial
 * parser starts afresh if the change has a syntax error, as it mostly has while it is typed.
 */
public final class StatementReparser extends NodeModelBuilder {
  private final List<INode> nodes = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();

  /** Changes the old tree in place. For one use. */
  public IParseResult reparse(
      IParser parser, IParseResult old, String text, List<StatementExtent> extents) {
    ArmFile file = (ArmFile) old.getRootASTElement();
    if (file.getStatements().isEmpty()) {
      return parser.parse(new StringReader(text));
    }
    ICompositeNode root = old.getRootNode();
    nodes.add(root.getFirstChild());
    Map<String, Statement> known = new HashMap<>();
    file.getStatements()
        .forEach(it -> known.put(NodeModelUtils.findActualNodeFor(it).getText(), it));
    int done = 0;
    int start = 0;
    for (StatementExtent extent : extents) {
      // A statement's node begins with the space and the comments before it.
      Statement same = known.remove(text.substring(start, extent.end()));
      if (same != null) {
        parse(parser, text.substring(done, start));
        nodes.add(NodeModelUtils.findActualNodeFor(same));
        statements.add(same);
        done = extent.end();
      }
      start = extent.end();
    }
    parse(parser, text.substring(done));
    ICompositeNode gathered = newRootNode("");
    nodes.forEach(node -> addChild(gathered, (AbstractNode) node));
    replaceChildren((AbstractNode) gathered, (AbstractNode) root);
    setCompleteContent(root, text);
    // Replacing a node with itself counts all offsets anew.
    replaceAndTransferLookAhead(root.getFirstChild(), root);
    ECollections.setEList(file.getStatements(), statements);
    // It may have syntax errors, which are looked for only if someone asks for them.
    return new ParseResult(file, root, true);
  }

  private void parse(IParser parser, String text) {
    if (!text.isEmpty()) {
      IParseResult part = parser.parse(new StringReader(text));
      // A root's first child stands for the action that makes the ArmFile.
      Iterables.addAll(nodes, Iterables.skip(part.getRootNode().getChildren(), 1));
      statements.addAll(((ArmFile) part.getRootASTElement()).getStatements());
    }
  }

  /** Nodes come from other trees, so they have siblings. */
  @Override
  protected void checkValidNewChild(AbstractNode child) {}
}
