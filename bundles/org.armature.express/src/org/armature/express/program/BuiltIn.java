package org.armature.express.program;

import java.util.HashMap;
import java.util.Map;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** The built-in functions of EXPRESS. */
public enum BuiltIn {
  ABS(1),
  ACOS(1),
  ASIN(1),
  ATAN(2),
  BLENGTH(1),
  COS(1),
  EXISTS(1),
  EXP(1),
  FORMAT(2),
  HIBOUND(1),
  HIINDEX(1),
  LENGTH(1),
  LOBOUND(1),
  LOG(1),
  LOG2(1),
  LOG10(1),
  LOINDEX(1),
  NVL(2),
  ODD(1),
  ROLESOF(1),
  SIN(1),
  SIZEOF(1),
  SQRT(1),
  TAN(1),
  TYPEOF(1),
  USEDIN(2),
  VALUE(1),
  VALUE_IN(2),
  VALUE_UNIQUE(1);

  private static final Map<String, BuiltIn> BY_NAME = new HashMap<>();

  static {
    for (BuiltIn function : values()) {
      BY_NAME.put(function.name(), function);
    }
  }

  private final int arity;

  BuiltIn(int arity) {
    this.arity = arity;
  }

  /** Finds a function by its name in any letter case. */
  public static @Nullable BuiltIn named(String name) {
    return BY_NAME.get(Names.upper(name));
  }

  public int arity() {
    return arity;
  }
}
