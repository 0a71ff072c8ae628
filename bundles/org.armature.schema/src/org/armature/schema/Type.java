package org.armature.schema;

/** An EXPRESS data type. {@code toString} gives its EXPRESS spelling. */
public sealed interface Type permits SimpleType, AggregateType, NamedType {
  /** This type with every {@link DefinedType} around it taken off. */
  default Type underlying() {
    return this;
  }
}
