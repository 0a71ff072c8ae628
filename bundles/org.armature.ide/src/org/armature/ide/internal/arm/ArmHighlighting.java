package org.armature.ide.internal.arm;

import java.util.ArrayList;
import java.util.List;
import org.armature.ide.Highlight;
import org.armature.ide.Highlight.Style;
import org.armature.text.ArmLiterals;
import org.armature.text.ArmResource;
import org.armature.text.ExpectedTypes;
import org.armature.text.ValueTyping;
import org.armature.text.syntax.Directive;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Header;
import org.armature.text.syntax.Literal;
import org.armature.text.syntax.Reference;
import org.armature.text.syntax.Typed;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.jspecify.annotations.Nullable;

/** Gives each token its style. */
final class ArmHighlighting {
  private ArmHighlighting() {}

  static List<Highlight> of(ArmResource resource) {
    List<Highlight> highlights = new ArrayList<>();
    for (ILeafNode leaf : SyntaxNodes.root(resource).getLeafNodes()) {
      Style style = style(resource, leaf);
      if (style != null) {
        highlights.add(new Highlight(SyntaxNodes.range(leaf), style));
      }
    }
    return highlights;
  }

  /** The style of a name also tells hovers and quick fixes what the name is. */
  static @Nullable Style style(ArmResource resource, ILeafNode leaf) {
    return switch (SyntaxNodes.kind(leaf)) {
      case WORD, HASH_NUMBER -> nameStyle(resource, leaf);
      case LINE_COMMENT, BLOCK_COMMENT -> Style.COMMENT;
      case STRING, VERBATIM -> Style.STRING;
      case NUMBER, BINARY -> Style.NUMBER;
      case ITEM -> Style.ITEM;
      case MALFORMED ->
          leaf.getText().startsWith("/*")
              ? Style.COMMENT
              : leaf.getText().startsWith("\"") ? Style.STRING : null;
      default -> null;
    };
  }

  private static @Nullable Style nameStyle(ArmResource resource, ILeafNode leaf) {
    EObject owner = SyntaxNodes.owner(leaf);
    String name = ArmLiterals.name(leaf.getText());
    if (owner == null) {
      return resource.schema().entity(name) == null ? null : Style.ENTITY;
    } else if (owner instanceof Reference reference) {
      ExpectedTypes types = resource.types();
      return types.mayRefer(reference)
              && (ValueTyping.constant(name, types.inside(reference.eContainer())) == null
                  || SyntaxNodes.target(leaf) != null)
          ? Style.REFERENCE
          : Style.ITEM;
    } else if (!(owner instanceof Literal)) {
      return SyntaxNodes.target(leaf) == null ? Style.KEYWORD : Style.DEFINITION;
    }
    EObject holder = owner.eContainer();
    if (holder instanceof Directive || holder.eContainer() instanceof Header) {
      return null;
    }
    return holder instanceof Field
        ? Style.ATTRIBUTE
        : holder instanceof Typed ? Style.TYPE : Style.ENTITY;
  }
}
