package org.armature.ide.internal.arm;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.armature.ide.OutlineItem;
import org.armature.ide.TextRange;
import org.armature.text.ArmResource;
import org.armature.text.ExpectedTypes;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Literal;
import org.armature.text.syntax.Part;
import org.armature.text.syntax.Statement;
import org.armature.text.syntax.Value;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/** The outline and the folds of a file. */
final class ArmOutline {
  private ArmOutline() {}

  /** The instances, each with those that stand inline in it. */
  static List<OutlineItem> of(ArmResource resource) {
    List<OutlineItem> items = new ArrayList<>();
    for (Definition instance :
        Iterables.filter(resource.unlinked().getStatements(), Definition.class)) {
      List<Literal> entities = ExpectedTypes.entities(instance);
      if (!entities.isEmpty()) {
        TextRange name =
            Objects.requireNonNullElseGet(
                SyntaxNodes.name(instance), () -> SyntaxNodes.range(entities.get(0)));
        items.add(item(name.in(resource.text()), instance, name));
      }
    }
    return items;
  }

  private static OutlineItem item(String label, Definition instance, TextRange selection) {
    List<OutlineItem> children = new ArrayList<>();
    for (TreeIterator<EObject> below = instance.eAllContents(); below.hasNext(); ) {
      if (below.next() instanceof Block inline) {
        Field field = EcoreUtil2.getContainerOfType(inline, Field.class);
        children.add(
            item(
                field == null ? entities(inline) : field.getAttribute().getText(),
                inline,
                SyntaxNodes.head(inline)));
        below.prune();
      }
    }
    return new OutlineItem(
        label,
        entities(instance),
        SymbolKind.Object,
        SyntaxNodes.range(instance),
        selection,
        children);
  }

  private static String entities(Definition instance) {
    return ExpectedTypes.entities(instance).stream()
        .map(Literal::getText)
        .collect(Collectors.joining(" & "));
  }

  /** The statements, values and comments of several lines. */
  static List<TextRange> folds(ArmResource resource) {
    return Streams.stream(SyntaxNodes.root(resource).getAsTreeIterable())
        .filter(ArmOutline::isFoldable)
        .map(SyntaxNodes::range)
        .filter(fold -> fold.spansLines(resource.text()))
        .sorted(Comparator.comparingInt(TextRange::start))
        .toList();
  }

  private static boolean isFoldable(INode node) {
    EObject own = node.hasDirectSemanticElement() ? node.getSemanticElement() : null;
    return own instanceof Statement
        || own instanceof Value
        || own instanceof Part
        || node instanceof ILeafNode && node.getText().startsWith("/*");
  }
}
