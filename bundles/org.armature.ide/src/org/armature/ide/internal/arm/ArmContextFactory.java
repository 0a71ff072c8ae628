package org.armature.ide.internal.arm;

import com.google.common.base.CharMatcher;
import java.util.LinkedHashSet;
import java.util.Set;
import org.armature.ide.TextRange;
import org.armature.io.Limits;
import org.armature.text.ArmResource;
import org.armature.text.TokenKind;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Literal;
import org.armature.text.syntax.Reference;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;

/**
 * Asks the content-assist parser what may stand at the cursor. It is given only the attribute or
 * statement there, so that errors and the length of the text before it do not matter.
 */
public class ArmContextFactory extends ContentAssistContextFactory {
  private static final String OPEN_INSTANCE = "Entity { ";

  @Override
  protected ContentAssistContext[] doCreateContexts(int offset) {
    initializeFromViewerAndResource(offset);
    ArmResource arm = (ArmResource) resource;
    TextRange typed = typedAt(arm, offset);
    if (typed == null) {
      return new ContentAssistContext[0];
    }
    ILeafNode before = SyntaxNodes.leafAt(arm, typed.start() - 1);
    while (before != null && before.isHidden()) {
      before = SyntaxNodes.leafAt(arm, before.getOffset() - 1);
    }
    EObject holder = before == null ? arm.unlinked() : holderAfter(before);
    String prefix = arm.text().substring(typed.start(), offset);
    ContentAssistContext.Builder context =
        doCreateContext(lastCompleteNode, holder, holder, currentNode, prefix);
    context.setReplaceRegion(new TextRegion(typed.start(), typed.length()));
    String input = before == null ? "" : inputUpTo(holder, before, typed.start());
    if (count(input, "{[(") - count(input, "}])") > Limits.NESTING_DEPTH + 2) {
      return new ContentAssistContext[0];
    }
    Set<AbstractElement> allowed = new LinkedHashSet<>();
    followElementComputer.computeFollowElements(parser.getFollowElements(input, false), allowed);
    allowed.forEach(context::accept);
    return new ContentAssistContext[] {context.toContext()};
  }

  /** The name or string that is being typed, which may be empty; null in a comment or a number. */
  private static @Nullable TextRange typedAt(ArmResource arm, int offset) {
    ILeafNode leaf = SyntaxNodes.leafAt(arm, offset - 1);
    if (leaf == null) {
      return new TextRange(offset, offset);
    }
    boolean atEnd = leaf.getTotalEndOffset() == offset;
    return switch (SyntaxNodes.kind(leaf)) {
      case WORD, HASH_NUMBER -> SyntaxNodes.range(leaf);
      case STRING -> atEnd ? null : SyntaxNodes.range(leaf);
      case MALFORMED ->
          "\"#".indexOf(leaf.getText().charAt(0)) < 0
              ? null
              : new TextRange(leaf.getOffset(), offset);
      case LINE_COMMENT, NUMBER, ITEM, BINARY, VERBATIM -> null;
      case BLOCK_COMMENT -> atEnd ? new TextRange(offset, offset) : null;
      default -> new TextRange(offset, offset);
    };
  }

  /** The innermost part of the tree that is still open after a token. */
  private static EObject holderAfter(ILeafNode leaf) {
    EObject owner = NodeModelUtils.findActualSemanticObjectFor(leaf);
    boolean ends =
        owner instanceof Literal || owner instanceof Reference || SyntaxNodes.kind(leaf).closes();
    return ends && SyntaxNodes.owner(leaf) != null ? owner.eContainer() : owner;
  }

  private String inputUpTo(EObject holder, ILeafNode before, int end) {
    ArmResource arm = (ArmResource) resource;
    TextRange whole = SyntaxNodes.range(arm.statementAt(before.getOffset()));
    String statement = arm.text().substring(whole.start(), end);
    boolean closed = whole.end() <= end && count(statement, "{") <= count(statement, "}");
    boolean newLine = new TextRange(before.getEndOffset(), end).spansLines(arm.text());
    TokenKind last = SyntaxNodes.kind(before);
    Field field = EcoreUtil2.getContainerOfType(holder, Field.class);
    if (last == TokenKind.CLOSE_BRACE && closed) {
      return "";
    } else if (last == TokenKind.COMMA && (holder instanceof Block || holder == field)
        || newLine && holder == field && last != TokenKind.COLON) {
      return OPEN_INSTANCE;
    } else if (field != null) {
      return OPEN_INSTANCE + arm.text().substring(SyntaxNodes.range(field).start(), end);
    }
    // On a new line, the words before it are taken for a statement that was given up.
    return newLine && count(statement, "{[(&=") == 0 ? "" : statement;
  }

  private static int count(String text, String characters) {
    return CharMatcher.anyOf(characters).countIn(text);
  }
}
