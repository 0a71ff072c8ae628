package org.armature.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A type that a schema declares by name. Declarations refer to each other in cycles, so each is
 * made empty and then filled in; none may change once a {@link Schema} holds it.
 */
public abstract sealed class NamedType implements Type
    permits Entity, DefinedType, EnumerationType, SelectType {
  private final String name;
  private final String module;
  private final List<Rule> rules = new ArrayList<>(0);
  private Supplier<String> documentation = () -> "";

  NamedType(String name, String module) {
    this.name = name;
    this.module = module;
  }

  /** The name as the schema spells it. */
  public String name() {
    return name;
  }

  /** The name of the EXPRESS schema that holds the declaration. */
  public String module() {
    return module;
  }

  public String documentation() {
    return documentation.get();
  }

  /** Takes a supplier because validation never reads the text, and must not pay for loading it. */
  public void document(Supplier<String> text) {
    documentation = text;
  }

  /** The WHERE rules that this declaration itself states. */
  public List<Rule> rules() {
    return rules;
  }

  @Override
  public String toString() {
    return name;
  }
}
