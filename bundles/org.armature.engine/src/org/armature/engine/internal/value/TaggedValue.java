package org.armature.engine.internal.value;

import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** A value with its defined type or enumeration, which TYPEOF needs to know. */
public record TaggedValue(NamedType type, Object value) {
  /** The value without its tag. */
  public static @Nullable Object plain(@Nullable Object value) {
    return value instanceof TaggedValue tagged ? tagged.value : value;
  }

  /** Tags a value of a declared type, unless it has a tag or needs none. */
  public static @Nullable Object of(@Nullable Type type, @Nullable Object value) {
    if (value == null || value instanceof TaggedValue || value instanceof Instance) {
      return value;
    }
    return type instanceof NamedType named && isTag(named) ? new TaggedValue(named, value) : value;
  }

  public static boolean isTag(@Nullable Type type) {
    return type instanceof NamedType
        && !(type instanceof Entity || type.underlying() instanceof SelectType);
  }

  /** Whether its type is the given one or is defined on it. */
  public boolean is(Type other) {
    Type next = type;
    while (next != other && next instanceof DefinedType defined) {
      next = defined.base();
    }
    return next == other;
  }
}
