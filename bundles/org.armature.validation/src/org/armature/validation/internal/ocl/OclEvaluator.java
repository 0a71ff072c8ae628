package org.armature.validation.internal.ocl;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.data.Population;
import org.armature.schema.internal.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.ocl.Environment;
import org.eclipse.ocl.ParserException;
import org.eclipse.ocl.ecore.OCL;
import org.eclipse.ocl.ecore.OCLExpression;
import org.jspecify.annotations.Nullable;

/**
 * One Eclipse OCL with the rules that it has parsed so far. Only one thread may use it at a time.
 */
final class OclEvaluator {
  /**
   * Held while OCL starts and parses, which change registries and caches that all of EMF shares.
   */
  private static final Object PARSING = EPackage.Registry.INSTANCE;

  private final Metamodel metamodel;
  private final List<OclDocument.Clause> undefined;
  private final InstanceNavigation navigation;
  private final OCL ocl;
  private final Map<String, OCLExpression> parsed = new HashMap<>();

  OclEvaluator(Metamodel metamodel, OclDocument document) {
    this.metamodel = metamodel;
    undefined = new ArrayList<>(document.definitions());
    synchronized (PARSING) {
      navigation = new InstanceNavigation(metamodel);
      ocl = OCL.newInstance(navigation);
    }
  }

  /** Whether the rule is false for an instance or a typed value. */
  boolean violates(
      OclRule rule,
      Object self,
      Population population,
      InstanceNavigation.@Nullable Observer observer) {
    OCLExpression expression = prepare(rule);
    var variables = navigation.createEvaluationEnvironment();
    variables.add(Environment.SELF_VARIABLE_NAME, self);
    navigation.observe(observer);
    try {
      // Not through OCL.evaluate, which would log a failure and pass it off as an undefined result.
      return Boolean.FALSE.equals(
          expression.accept(
              navigation.createEvaluationVisitor(
                  ocl.getEnvironment(), variables, new Extents(population))));
    } finally {
      navigation.observe(null);
    }
  }

  OCLExpression prepare(OclRule rule) {
    OCLExpression expression = parsed.get(rule.id());
    if (expression == null) {
      synchronized (PARSING) {
        try {
          defineWhatIsUsedIn(rule.clause().body());
          expression = helper(rule.context()).createQuery(rule.clause().body());
        } catch (ParserException e) {
          throw new IllegalStateException(e.getMessage(), e);
        }
      }
      parsed.put(rule.id(), expression);
    }
    return expression;
  }

  private void defineWhatIsUsedIn(String body) throws ParserException {
    for (OclDocument.Clause definition : List.copyOf(undefined)) {
      if (body.contains(definition.name()) && undefined.remove(definition)) {
        defineWhatIsUsedIn(definition.body());
        helper(OclRule.eClass(metamodel, definition.context())).defineAttribute(definition.body());
      }
    }
  }

  private OCL.Helper helper(EClass context) {
    OCL.Helper helper = ocl.createOCLHelper();
    helper.setContext(context);
    return helper;
  }

  /**
   * What {@code allInstances()} gives. OCL declares these to be EObjects, but never relies on it.
   */
  private final class Extents extends AbstractMap<EClass, Set<EObject>> {
    private final Population population;

    Extents(Population population) {
      this.population = population;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Set<EObject> get(Object eClass) {
      Set<?> instances =
          metamodel.type((EClass) eClass) instanceof Entity entity
              ? new LinkedHashSet<>(population.instancesOf(entity))
              : Set.of();
      return (Set<EObject>) instances;
    }

    @Override
    public Set<Entry<EClass, Set<EObject>>> entrySet() {
      return Set.of();
    }
  }
}
