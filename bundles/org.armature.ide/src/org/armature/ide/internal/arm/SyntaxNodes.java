package org.armature.ide.internal.arm;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.ide.TextRange;
import org.armature.text.ArmResource;
import org.armature.text.TokenKind;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Literal;
import org.armature.text.syntax.Reference;
import org.armature.text.syntax.SyntaxPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;

/** Goes between places in a text and its syntax tree. */
final class SyntaxNodes {
  private SyntaxNodes() {}

  static TextRange range(ITextRegion region) {
    return new TextRange(region.getOffset(), region.getOffset() + region.getLength());
  }

  static TextRange range(INode node) {
    return range(node.getTextRegion());
  }

  static TextRange range(EObject syntax) {
    return range(NodeModelUtils.findActualNodeFor(syntax));
  }

  static ICompositeNode root(ArmResource resource) {
    return NodeModelUtils.getNode(resource.unlinked()).getRootNode();
  }

  static TokenKind kind(INode leaf) {
    return TokenKind.of(leaf.getText());
  }

  /** The token that holds a character, or null outside the text. */
  static @Nullable ILeafNode leafAt(ArmResource resource, int offset) {
    return offset < 0 || offset >= resource.text().length()
        ? null
        : NodeModelUtils.findLeafNodeAtOffset(root(resource), offset);
  }

  /** The name or string that a cursor touches. */
  static @Nullable ILeafNode wordAt(ArmResource resource, int offset) {
    return Stream.of(offset - 1, offset)
        .map(at -> leafAt(resource, at))
        .filter(leaf -> leaf != null && (kind(leaf).isName() || kind(leaf) == TokenKind.STRING))
        .findFirst()
        .orElse(null);
  }

  /** What a token belongs to; null if the parser had to skip it. */
  static @Nullable EObject owner(@Nullable INode leaf) {
    return leaf != null && leaf.getGrammarElement() instanceof AbstractElement
        ? NodeModelUtils.findActualSemanticObjectFor(leaf)
        : null;
  }

  /** The instance that a name defines or refers to. */
  static @Nullable Definition target(@Nullable INode leaf) {
    EObject owner = owner(leaf);
    if (owner instanceof Reference reference) {
      ArmResource.of(reference).syntax();
      Definition target = reference.getTarget();
      return target == null || target.eIsProxy() ? null : target;
    }
    return leaf != null && owner instanceof Definition named && range(leaf).equals(name(named))
        ? named
        : null;
  }

  static @Nullable TextRange name(Definition instance) {
    List<INode> nodes =
        NodeModelUtils.findNodesForFeature(instance, SyntaxPackage.Literals.DEFINITION__NAME);
    return nodes.isEmpty() ? null : range(nodes.get(0));
  }

  /** From an instance's first entity to its name or, if it has none, its last entity. */
  static TextRange head(Block block) {
    Literal entity = block.getEntities().get(block.getEntities().size() - 1);
    TextRange last = Objects.requireNonNullElse(name(block), range(entity));
    return new TextRange(range(block).start(), last.end());
  }

  /** A field's value, or the end of the field if none has been typed. */
  static TextRange value(Field field) {
    int end = range(field).end();
    return field.getValue() == null ? new TextRange(end, end) : range(field.getValue());
  }

  /** The instances in braces within a part of the tree, itself included. */
  static List<Block> blocks(EObject syntax) {
    return EcoreUtil2.eAllOfType(syntax, Block.class);
  }
}
