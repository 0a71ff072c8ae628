package org.armature.express;

import java.util.List;
import java.util.stream.Stream;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.ConstantDeclaration;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.DomainRule;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.TypeDeclaration;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.parse.SyntaxTrees;

/**
 * A declaration in the outline of an EXPRESS file. Its name stands at {@code nameOffset}.
 *
 * @param start the offset at which the whole declaration begins
 * @param end the first offset after it
 */
public record OutlineNode(
    String name, Kind kind, int nameOffset, int start, int end, List<OutlineNode> children) {
  /** What is declared. */
  public enum Kind {
    SCHEMA,
    CONSTANT,
    TYPE,
    ENTITY,
    ATTRIBUTE,
    SUBTYPE_CONSTRAINT,
    FUNCTION,
    PROCEDURE,
    RULE
  }

  static OutlineNode of(ParsedSchema schema) {
    Stream<OutlineNode> declarations = schema.declarations().stream().map(OutlineNode::of);
    return of(schema.name(), Kind.SCHEMA, schema.extent(schema.name()), declarations);
  }

  private static OutlineNode of(Declaration declaration) {
    Name name = declaration.getName();
    ParsedSchema.Extent extent = ParsedSchema.of(name).extent(declaration);
    if (declaration instanceof EntityDeclaration entity) {
      Stream<OutlineNode> attributes =
          SyntaxTrees.attributeNames(entity).stream()
              .map(each -> leaf(SyntaxTrees.newName(each), Kind.ATTRIBUTE));
      return of(name, Kind.ENTITY, extent, Stream.concat(attributes, rules(entity.getRules())));
    }
    if (declaration instanceof TypeDeclaration type) {
      return of(name, Kind.TYPE, extent, rules(type.getRules()));
    }
    if (declaration instanceof AlgorithmDeclaration algorithm) {
      Stream<OutlineNode> nested =
          algorithm.getBody().getDeclarations().stream().map(OutlineNode::of);
      Kind kind = Kind.valueOf(algorithm.getKind());
      return of(name, kind, extent, Stream.concat(nested, rules(algorithm.getRules())));
    }
    Kind kind =
        declaration instanceof ConstantDeclaration ? Kind.CONSTANT : Kind.SUBTYPE_CONSTRAINT;
    return of(name, kind, extent, Stream.empty());
  }

  private static Stream<OutlineNode> rules(List<DomainRule> rules) {
    return rules.stream()
        .filter(rule -> rule.getLabel() != null)
        .map(rule -> leaf(rule.getLabel(), Kind.RULE));
  }

  private static OutlineNode leaf(Name name, Kind kind) {
    PlacedName placed = PlacedName.of(name);
    return of(name, kind, new ParsedSchema.Extent(placed.offset(), placed.end()), Stream.empty());
  }

  private static OutlineNode of(
      Name name, Kind kind, ParsedSchema.Extent extent, Stream<OutlineNode> children) {
    int offset = PlacedName.of(name).offset();
    return new OutlineNode(
        name.getText(), kind, offset, extent.start(), extent.end(), children.toList());
  }
}
