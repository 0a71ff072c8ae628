package org.armature.ocl.internal;

import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/**
 * A clause, tied to its schema.
 *
 * @param context an entity, a select, or a type whose values it constrains where a select has them
 * @param inEcorePackage whether it stands in a package of a bundled Ecore model
 * @param bulk the pass that answers it for a whole population, where its OCL would be quadratic
 */
public record OclRule(
    OclClause clause,
    Schema schema,
    NamedType context,
    boolean inEcorePackage,
    @Nullable GraphRule bulk) {
  public String id() {
    return clause.tags().getOrDefault("id", context.name() + "." + clause.name());
  }

  public Severity severity() {
    return "warning".equalsIgnoreCase(clause.tags().get("severity"))
        ? Severity.WARNING
        : Severity.ERROR;
  }
}
