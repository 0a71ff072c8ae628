package org.armature.schema;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One declaration of an attribute. A redeclaration is another one with the same {@link #root}. */
public final class Attribute {
  /** Only an explicit attribute has a value in a file. */
  public enum Kind {
    EXPLICIT,
    DERIVED,
    INVERSE
  }

  private final Entity owner;
  private final String name;
  private final Kind kind;
  private final Type type;
  private final boolean optional;
  private @Nullable Attribute redeclared;
  private @Nullable Attribute inverseOf;
  private Supplier<String> documentation = () -> "";

  /** The caller adds it to the owner's attributes. A RENAMED attribute takes its new name. */
  public Attribute(Entity owner, String name, Kind kind, Type type, boolean optional) {
    this.owner = owner;
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.optional = optional;
  }

  public Entity owner() {
    return owner;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public Type type() {
    return type;
  }

  public boolean isOptional() {
    return optional;
  }

  /** The inherited attribute that this one narrows, renames or derives. */
  public @Nullable Attribute redeclared() {
    return redeclared;
  }

  public void setRedeclared(Attribute redeclared) {
    this.redeclared = redeclared;
  }

  /** The first declaration, which identifies the attribute in every subtype. */
  public Attribute root() {
    return redeclared == null ? this : redeclared.root();
  }

  /** For an inverse attribute, the one whose references it counts. */
  public @Nullable Attribute inverseOf() {
    return inverseOf;
  }

  public void setInverseOf(Attribute inverseOf) {
    this.inverseOf = inverseOf;
  }

  public String documentation() {
    return documentation.get();
  }

  public void document(Supplier<String> text) {
    documentation = text;
  }

  @Override
  public String toString() {
    return owner.name() + "." + name;
  }
}
