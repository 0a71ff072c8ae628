package org.armature.schema;

/** A named type based on another, such as {@code TYPE label = STRING}. */
public final class DefinedType extends NamedType {
  private Type base = SimpleType.of(SimpleType.Kind.GENERIC);

  public DefinedType(String name, String module) {
    super(name, module);
  }

  public Type base() {
    return base;
  }

  /** The caller makes sure that no chain of bases is a cycle. */
  public void setBase(Type base) {
    this.base = base;
  }

  @Override
  public Type underlying() {
    return base.underlying();
  }
}
