package org.armature.ocl.internal;

import java.util.Collections;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** How declarations relate as the classes of OCL. Asking does not start Eclipse OCL. */
final class OclTypes {
  private OclTypes() {}

  /** Whether the type's class stands for its values in a select, as Ecore's {@code Typed…} do. */
  static boolean carriesValues(NamedType type) {
    return !(type instanceof Entity || type instanceof SelectType);
  }

  /** Whether instances of this type are of an entity, or in a select, of any schema. */
  static boolean is(InstanceType instanceType, NamedType type) {
    return type instanceof SelectType select
        ? !Collections.disjoint(select.entities(), instanceType.entities())
        : instanceType.entities().contains(type);
  }

  static boolean isBasedOn(@Nullable Type type, NamedType base) {
    return type == base || type instanceof DefinedType defined && isBasedOn(defined.base(), base);
  }
}
