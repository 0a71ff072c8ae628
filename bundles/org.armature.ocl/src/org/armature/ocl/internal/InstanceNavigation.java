package org.armature.ocl.internal;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ocl.Environment;
import org.eclipse.ocl.EvaluationEnvironment;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.EcoreEvaluationEnvironment;
import org.eclipse.ocl.ecore.OCL;
import org.eclipse.ocl.expressions.OCLExpression;
import org.eclipse.ocl.util.CollectionUtil;
import org.jspecify.annotations.Nullable;

/**
 * Lets Eclipse OCL navigate instances as if they were EObjects, so that a population needs no
 * second copy. A subclass says which classes and features stand for what.
 */
public abstract class InstanceNavigation extends EcoreEnvironmentFactory {
  /**
   * Held while OCL starts and parses, which change registries and caches that all of EMF shares.
   */
  public static final Object PARSING = EPackage.Registry.INSTANCE;

  private @Nullable ValueTrail trail;

  InstanceNavigation(EPackage.Registry packages) {
    super(packages);
  }

  /**
   * The value of a feature of an instance, or of any other object for which {@link #classOf} is not
   * null.
   */
  abstract @Nullable Object navigate(Object target, EStructuralFeature feature);

  /** Null for a value that OCL understands by itself. */
  abstract @Nullable EClass classOf(@Nullable Object object);

  /** The result of one of the model's own operations; null for any other operation. */
  @Nullable Object call(EOperation operation, Object source) {
    return null;
  }

  /** Gives null or OCL's invalid for an undefined result. */
  public final @Nullable Object evaluate(
      OCL ocl,
      OCLExpression<EClassifier> expression,
      @Nullable Object self,
      Function<EClass, List<Instance>> extents,
      @Nullable ValueTrail observer) {
    var variables = createEvaluationEnvironment();
    variables.add(Environment.SELF_VARIABLE_NAME, self);
    trail = observer;
    try {
      // Not through OCL.evaluate, which would log a failure and pass it off as an undefined result.
      return expression.accept(
          createEvaluationVisitor(ocl.getEnvironment(), variables, new Extents(extents)));
    } finally {
      trail = null;
    }
  }

  final @Nullable Object read(Instance instance, @Nullable Slot slot) {
    if (trail != null && slot != null) {
      trail.read(instance, slot);
    }
    return instance.get(slot);
  }

  /** The members as the kind of OCL collection that the feature calls for. */
  static Collection<@Nullable Object> collection(
      EStructuralFeature feature,
      List<@Nullable Object> members,
      UnaryOperator<@Nullable Object> convert) {
    Collection<@Nullable Object> collection;
    if (feature.isUnique()) {
      collection =
          feature.isOrdered()
              ? CollectionUtil.createNewOrderedSet()
              : CollectionUtil.createNewSet();
    } else {
      collection =
          feature.isOrdered() ? CollectionUtil.createNewSequence() : CollectionUtil.createNewBag();
    }
    members.forEach(member -> collection.add(convert.apply(member)));
    return collection;
  }

  /** OCL finds 1 in a collection only if both are of the same Java class. */
  static @Nullable Object narrowed(@Nullable Object value) {
    return value instanceof Long integer && integer == integer.intValue()
        ? Integer.valueOf(integer.intValue())
        : value;
  }

  static @Nullable Boolean truth(Symbol logical) {
    return logical == Symbol.UNKNOWN ? null : Boolean.valueOf(logical == Symbol.TRUE);
  }

  @SuppressWarnings("restriction")
  public static Object invalid() {
    return org.eclipse.ocl.ecore.internal.OCLStandardLibraryImpl.INVALID;
  }

  @Override
  public EvaluationEnvironment<EClassifier, EOperation, EStructuralFeature, EClass, EObject>
      createEvaluationEnvironment() {
    return new Navigator();
  }

  @Override
  public EvaluationEnvironment<EClassifier, EOperation, EStructuralFeature, EClass, EObject>
      createEvaluationEnvironment(
          EvaluationEnvironment<EClassifier, EOperation, EStructuralFeature, EClass, EObject>
              parent) {
    return new Navigator(parent);
  }

  private final class Navigator extends EcoreEvaluationEnvironment {
    Navigator() {
      super(InstanceNavigation.this);
    }

    Navigator(
        EvaluationEnvironment<EClassifier, EOperation, EStructuralFeature, EClass, EObject>
            parent) {
      super(parent);
    }

    @Override
    public @Nullable Object navigateProperty(
        EStructuralFeature property, List<?> qualifiers, Object target) {
      return target instanceof Instance || classOf(target) != null
          ? navigate(target, property)
          : super.navigateProperty(property, qualifiers, target);
    }

    @Override
    public Object callOperation(
        EOperation operation, int opcode, Object source, Object[] arguments) {
      Object result = call(operation, source);
      return result != null ? result : super.callOperation(operation, opcode, source, arguments);
    }

    @Override
    public boolean isKindOf(Object object, EClassifier classifier) {
      EClass actual = classOf(object);
      return actual == null
          ? super.isKindOf(object, classifier)
          : classifier instanceof EClass wanted && wanted.isSuperTypeOf(actual);
    }

    @Override
    public boolean isTypeOf(Object object, EClassifier classifier) {
      EClass actual = classOf(object);
      return actual == null ? super.isTypeOf(object, classifier) : actual == classifier;
    }

    @Override
    public EClassifier getType(Object object) {
      EClass actual = classOf(object);
      return actual == null ? super.getType(object) : actual;
    }
  }

  /**
   * What {@code allInstances()} gives. OCL declares these to be EObjects, but never relies on it.
   */
  private static final class Extents extends AbstractMap<EClass, Set<EObject>> {
    private final Function<EClass, List<Instance>> instances;

    Extents(Function<EClass, List<Instance>> instances) {
      this.instances = instances;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Set<EObject> get(Object eClass) {
      Set<?> extent = new LinkedHashSet<>(instances.apply((EClass) eClass));
      return (Set<EObject>) extent;
    }

    @Override
    public Set<Entry<EClass, Set<EObject>>> entrySet() {
      return Set.of();
    }
  }
}
