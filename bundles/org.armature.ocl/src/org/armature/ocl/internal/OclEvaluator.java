package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.armature.ocl.OclDocument;
import org.armature.schema.Entity;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.ocl.ParserException;
import org.eclipse.ocl.ecore.OCL;
import org.eclipse.ocl.ecore.OCLExpression;
import org.jspecify.annotations.Nullable;

/**
 * One Eclipse OCL with the rules that it has parsed so far. Only one thread may use it at a time.
 */
public final class OclEvaluator {
  private final Metamodel metamodel;
  private final List<OclDocument.Clause> undefined;
  private final ModelNavigation navigation;
  private final OCL ocl;
  private final Map<String, OCLExpression> parsed = new HashMap<>();

  public OclEvaluator(Metamodel metamodel, OclDocument document) {
    this.metamodel = metamodel;
    undefined = new ArrayList<>(document.definitions());
    synchronized (InstanceNavigation.PARSING) {
      navigation = new ModelNavigation(metamodel);
      ocl = OCL.newInstance(navigation);
    }
  }

  /** Whether the rule is false for an instance or a typed value. */
  public boolean violates(
      OclRule rule, Object self, Population population, @Nullable ValueTrail observer) {
    Function<EClass, List<Instance>> extents =
        eClass ->
            metamodel.type(eClass) instanceof Entity entity
                ? population.instancesOf(entity)
                : List.of();
    return Boolean.FALSE.equals(navigation.evaluate(ocl, prepare(rule), self, extents, observer));
  }

  public OCLExpression prepare(OclRule rule) {
    OCLExpression expression = parsed.get(rule.id());
    if (expression == null) {
      synchronized (InstanceNavigation.PARSING) {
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
}
