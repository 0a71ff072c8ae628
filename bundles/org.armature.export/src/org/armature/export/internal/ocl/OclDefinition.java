package org.armature.export.internal.ocl;

import java.util.List;
import java.util.function.Supplier;

/**
 * One {@code def} operation.
 *
 * @param subject what it stands for in the schema, such as {@code function f}; empty for a helper
 */
record OclDefinition(
    String name,
    String subject,
    String comment,
    List<Parameter> parameters,
    String result,
    Supplier<String> body) {
  /** A name with its OCL type. */
  record Parameter(String name, String type) {
    @Override
    public String toString() {
      return name + " : " + type;
    }
  }
}
