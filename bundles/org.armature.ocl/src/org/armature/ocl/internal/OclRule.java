package org.armature.ocl.internal;

import java.util.Objects;
import org.armature.ocl.OclDocument;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.ecore.Metamodel;
import org.armature.validation.Severity;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/**
 * An invariant, tied to its schema.
 *
 * @param owner the entity, or the defined type whose typed values it constrains
 * @param bulk the pass that answers it for a whole population, where its OCL would be quadratic
 */
public record OclRule(
    String id,
    NamedType owner,
    EClass context,
    Severity severity,
    @Nullable GraphRule bulk,
    OclDocument.Clause clause) {
  public static OclRule of(Metamodel metamodel, OclDocument.Clause clause) {
    EClass context = eClass(metamodel, clause.context());
    NamedType owner = Objects.requireNonNull(metamodel.type(context));
    String bulk = clause.tags().get("bulk");
    return new OclRule(
        clause.tags().getOrDefault("id", owner.name() + "." + clause.name()),
        owner,
        context,
        clause.tags().containsKey("severity")
            ? Severity.valueOf(Names.upper(clause.tags().get("severity")))
            : Severity.ERROR,
        bulk == null ? null : GraphRule.parse((Entity) owner, bulk),
        clause);
  }

  static EClass eClass(Metamodel metamodel, String name) {
    for (EPackage ePackage : metamodel.packages()) {
      if (ePackage.getEClassifier(name) instanceof EClass eClass) {
        return eClass;
      }
    }
    throw new IllegalArgumentException("no class " + name);
  }
}
