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
import org.armature.express.internal.parse.EntityTexts;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;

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
    return of(
        schema.name(),
        Kind.SCHEMA,
        schema.extent(),
        schema.declarations().stream().map(OutlineNode::of));
  }

  private static OutlineNode of(Declaration declaration) {
    Name name = declaration.getName();
    ParsedSchema.Extent extent = PlacedName.of(name).schema().extent(declaration);
    if (declaration instanceof EntityDeclaration entity) {
      Stream<OutlineNode> attributes =
          EntityTexts.attributeNames(entity).stream()
              .map(each -> leaf(EntityTexts.newName(each), Kind.ATTRIBUTE));
      return of(name, Kind.ENTITY, extent, Stream.concat(attributes, rules(entity.getRules())));
    }
    if (declaration instanceof TypeDeclaration type) {
      return of(name, Kind.TYPE, extent, rules(type.getRules()));
    }
    if (declaration instanceof AlgorithmDeclaration algorithm) {
      Stream<OutlineNode> nested =
          algorithm.getBody().getDeclarations().stream().map(OutlineNode::of);
      return of(
          name,
          Kind.valueOf(algorithm.getKind()),
          extent,
          Stream.concat(nested, rules(algorithm.getRules())));
    }
    return of(
        name,
        declaration instanceof ConstantDeclaration ? Kind.CONSTANT : Kind.SUBTYPE_CONSTRAINT,
        extent,
        Stream.empty());
  }

  private static Stream<OutlineNode> rules(List<DomainRule> rules) {
    return rules.stream()
        .filter(rule -> rule.getLabel() != null)
        .map(rule -> leaf(rule.getLabel(), Kind.RULE));
  }

  private static OutlineNode leaf(Name name, Kind kind) {
    PlacedName word = PlacedName.of(name);
    return new OutlineNode(
        name.getText(), kind, word.offset(), word.offset(), word.end(), List.of());
  }

  private static OutlineNode of(
      Name name, Kind kind, ParsedSchema.Extent extent, Stream<OutlineNode> children) {
    return new OutlineNode(
        name.getText(),
        kind,
        PlacedName.of(name).offset(),
        extent.start(),
        extent.end(),
        children.toList());
  }
}
