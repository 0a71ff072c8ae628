package org.armature.validation.rules;

import org.armature.schema.Names;
import org.armature.schema.Rule;

/** The rules that hold under every schema. */
public enum StructuralRule {
  SYNTAX("The file follows the syntax of its format."),
  ENCODING("The file's text is in an encoding that can be told for certain."),
  HEADER(
      "The header has FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA, each with the values that Part 21 asks for."),
  UNKNOWN_SCHEMA(
      "The file's own schema is at hand. Without it, only the product structure is checked."),
  UNKNOWN_ENTITY("Every instance is of an entity that the schema defines."),
  UNKNOWN_ATTRIBUTE("Every attribute given is one that the entity has, and is given once."),
  ATTRIBUTE_COUNT("An instance has one value for each attribute of its entity."),
  MISSING_ATTRIBUTE("Every attribute that is not optional has a value."),
  ATTRIBUTE_TYPE("Every value is of its attribute's type."),
  AGGREGATE_SIZE("The size of an aggregate is within its bounds."),
  DUPLICATE_MEMBER("A set, or a list or array declared unique, holds nothing twice."),
  UNRESOLVED_REFERENCE("Every reference names an instance that exists."),
  DUPLICATE_NAME("No two instances have the same name."),
  ABSTRACT_ENTITY("An instance of an abstract entity is also of one of its subtypes."),
  SUBTYPE_COMBINATION("A complex instance combines only entities that the schema lets it combine.");

  private final Rule rule;

  StructuralRule(String meaning) {
    rule = new Rule(Names.lower(name()).replace('_', '-'), meaning);
  }

  /** The id in findings, such as {@code attribute-type}. */
  public String id() {
    return rule.id();
  }

  public Rule rule() {
    return rule;
  }
}
