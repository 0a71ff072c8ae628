package org.armature.model.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.ecore.BackReferences;
import org.armature.schema.ecore.Metamodel;
import org.armature.schema.ecore.ObjectReader;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EValidator;
import org.jspecify.annotations.Nullable;

/**
 * Gives EMF's {@code Diagnostician} the checks that files get, by turning an object and what its
 * rules can reach into a population. It keeps no state, and checks every supertype's rules.
 */
final class ObjectValidator implements EValidator {
  private final OclRuleSet rules;
  private final Metamodel metamodel;

  /** What one run of a Diagnostician has found so far. */
  private record Checked(Map<EObject, List<Finding>> findings) {}

  ObjectValidator(OclRuleSet rules) {
    this.rules = rules;
    metamodel = Metamodel.of(rules.schema());
  }

  @Override
  public boolean validate(
      EObject object,
      @Nullable DiagnosticChain diagnostics,
      @Nullable Map<Object, Object> context) {
    InstanceType type = metamodel.instanceType(object.eClass());
    if (type == null || object.eIsProxy()) {
      // A typed value is checked with the instance that holds it.
      return true;
    }
    List<Finding> findings = findingsOn(object, context == null ? new HashMap<>() : context);
    for (Finding finding : findings) {
      if (diagnostics != null) {
        diagnostics.add(diagnostic(object, type, finding));
      }
    }
    return findings.isEmpty();
  }

  @Override
  public boolean validate(
      EClass eClass,
      EObject object,
      @Nullable DiagnosticChain diagnostics,
      @Nullable Map<Object, Object> context) {
    return validate(object, diagnostics, context);
  }

  @Override
  public boolean validate(
      EDataType type,
      @Nullable Object value,
      @Nullable DiagnosticChain diagnostics,
      @Nullable Map<Object, Object> context) {
    return value == null || type.isInstance(value);
  }

  /** A context that comes back belongs to a run over many objects, which are checked at once. */
  private List<Finding> findingsOn(EObject object, Map<Object, Object> context) {
    if (!(context.get(this) instanceof Checked checked)) {
      context.put(this, new Checked(new IdentityHashMap<>()));
      return check(object, false).getOrDefault(object, List.of());
    }
    if (!checked.findings.containsKey(object)) {
      checked.findings.putAll(check(object, true));
    }
    return checked.findings.getOrDefault(object, List.of());
  }

  /** The findings are complete for the start, and for all others only if {@code connected}. */
  private Map<EObject, List<Finding>> check(EObject start, boolean connected) {
    ObjectReader reader = gather(start, connected);
    List<EObject> objects = new ArrayList<>(reader.objects());
    objects.sort(Comparator.comparingLong(BackReferences::serial));
    Population population = new Population(SchemaChoice.of(metamodel.schema()), new Envelope());
    Map<EObject, List<Finding>> byObject = new IdentityHashMap<>();
    for (EObject object : objects) {
      // The line leads back from a finding to its object.
      population.add(reader.instance(object)).setPosition(byObject.size(), 0);
      byObject.put(object, new ArrayList<>(0));
    }
    Findings findings = new Findings();
    CheckContext check =
        new CheckContext(
            population, findings, new CheckContext.Settings(1, rule -> false, () -> false, null));
    StructuralRules.checkReferences(population, findings);
    StructuralRules.run(check);
    rules.check(check);
    for (Finding found : findings.sorted()) {
      Objects.requireNonNull(byObject.get(objects.get(found.line()))).add(withoutLines(found));
    }
    for (UncheckedRule rule : findings.uncheckedRules()) {
      String message = "not evaluated: " + rule.reason();
      Objects.requireNonNull(byObject.get(start))
          .add(new Finding(Severity.WARNING, rule.rule(), null, null, 0, 0, 0, message, List.of()));
    }
    return byObject;
  }

  private static Finding withoutLines(Finding old) {
    List<Finding.Evidence> values =
        old.evidence().stream()
            .map(step -> new Finding.Evidence(step.expression(), step.value(), null, 0))
            .toList();
    return new Finding(
        old.severity(),
        old.rule(),
        old.instance(),
        old.attribute(),
        0,
        0,
        0,
        old.message(),
        values);
  }

  /** What the start refers to, what its inverse attributes count, and the usages above it. */
  private ObjectReader gather(EObject start, boolean connected) {
    ObjectReader reader = new ObjectReader(metamodel, ObjectReader::namedInstance);
    reader.instance(start);
    InstanceType type = Objects.requireNonNull(metamodel.instanceType(start.eClass()));
    List<EStructuralFeature> upwards =
        rules.followedBackwards(type).stream().map(metamodel::feature).toList();
    boolean hasInverse =
        start.eClass().getEAllReferences().stream().anyMatch(EReference::isDerived)
            || rules.asksForUsers(type);
    for (int i = 0; i < reader.objects().size(); i++) {
      EObject object = reader.objects().get(i);
      boolean all = connected || i == 0 && hasInverse;
      if (all || upwards.stream().anyMatch(feature -> feature.getEType().isInstance(object))) {
        for (BackReferences.Use use : BackReferences.to(object)) {
          if ((all || upwards.contains(use.feature())) && reader.isInstance(use.source())) {
            reader.instance(use.source());
          }
        }
      }
      reader.fill();
    }
    return reader;
  }

  /** Its data are the object, any feature at fault, and the finding. */
  private Diagnostic diagnostic(EObject object, InstanceType type, Finding finding) {
    Slot slot = finding.attribute() == null ? null : type.slot(finding.attribute());
    Object[] data =
        slot == null
            ? new Object[] {object, finding}
            : new Object[] {object, metamodel.feature(slot.attribute()), finding};
    return new BasicDiagnostic(
        finding.severity() == Severity.ERROR ? Diagnostic.ERROR : Diagnostic.WARNING,
        "org.armature",
        0,
        finding.message() + " [" + finding.rule() + "]",
        data);
  }
}
