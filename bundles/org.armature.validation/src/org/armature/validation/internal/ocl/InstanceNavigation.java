package org.armature.validation.internal.ocl;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.NamedType;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.Symbol;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Values;
import org.armature.schema.internal.ecore.Express;
import org.armature.schema.internal.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ocl.EvaluationEnvironment;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.EcoreEvaluationEnvironment;
import org.eclipse.ocl.util.CollectionUtil;
import org.jspecify.annotations.Nullable;

/**
 * Lets Eclipse OCL navigate instances as if they were objects of the schema's classes, so that a
 * population needs no second copy. A faulty value reads as invalid, which rules take as UNKNOWN.
 */
class InstanceNavigation extends EcoreEnvironmentFactory {
  /** Hears of each value that an evaluation reads. */
  interface Observer {
    void read(Instance instance, Slot slot);
  }

  private final Metamodel metamodel;
  private final Object invalid;
  private @Nullable Observer observer;

  InstanceNavigation(Metamodel metamodel) {
    super(registry(metamodel));
    this.metamodel = metamodel;
    invalid = createEnvironment().getOCLStandardLibrary().getInvalid();
  }

  private static EPackage.Registry registry(Metamodel metamodel) {
    EPackage.Registry registry = new org.eclipse.emf.ecore.impl.EPackageRegistryImpl();
    metamodel.packages().forEach(ePackage -> registry.put(ePackage.getNsURI(), ePackage));
    return registry;
  }

  void observe(@Nullable Observer newObserver) {
    observer = newObserver;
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

  private @Nullable Object read(Instance instance, Attribute attribute) {
    Slot slot = instance.form().slot(attribute);
    if (observer != null && slot != null) {
      observer.read(instance, slot);
    }
    return instance.get(slot);
  }

  private @Nullable Object toOcl(@Nullable Object value, EStructuralFeature feature) {
    if (value instanceof Values.Marker || !feature.isMany()) {
      return toOcl(value, feature.getEType());
    }
    Collection<Object> members;
    if (feature.isUnique()) {
      members =
          feature.isOrdered()
              ? CollectionUtil.createNewOrderedSet()
              : CollectionUtil.createNewSet();
    } else {
      members =
          feature.isOrdered() ? CollectionUtil.createNewSequence() : CollectionUtil.createNewBag();
    }
    for (Object element : Values.elements(value)) {
      members.add(toOcl(element, feature.getEType()));
    }
    return members;
  }

  private @Nullable Object toOcl(@Nullable Object value, EClassifier type) {
    if (value instanceof Values.Marker
        || value instanceof Instance instance && instance.form().entities().isEmpty()) {
      return invalid;
    } else if (value instanceof Symbol symbol) {
      if (type instanceof EEnum eEnum) {
        return eEnum.getEEnumLiteral(symbol.toString()).getInstance();
      }
      return symbol == Symbol.UNKNOWN ? null : Boolean.valueOf(symbol == Symbol.TRUE);
    }
    return value instanceof Long integer && integer == integer.intValue()
        ? Integer.valueOf(integer.intValue())
        : value;
  }

  private @Nullable EClass classOf(@Nullable Object object) {
    if (object instanceof Instance instance) {
      return metamodel.eClass(instance.form());
    }
    NamedType type =
        object instanceof Values.Typed typed ? metamodel.schema().type(typed.type()) : null;
    return type == null ? null : metamodel.typedClass(type);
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
      Attribute attribute = metamodel.attribute(property);
      if (target instanceof Instance instance && attribute != null) {
        return toOcl(read(instance, attribute), property);
      }
      return target instanceof Values.Typed typed
          ? toOcl(typed.value(), property)
          : super.navigateProperty(property, qualifiers, target);
    }

    @Override
    public Object callOperation(
        EOperation operation, int opcode, Object source, Object[] arguments) {
      String tested = Express.detail(operation, Express.EXISTS);
      if (tested != null
          && source instanceof Instance instance
          && metamodel.type(operation.getEContainingClass()) instanceof Entity entity) {
        Object value = read(instance, Objects.requireNonNull(entity.attribute(tested)));
        return value instanceof Values.Marker ? invalid : Boolean.valueOf(value != null);
      }
      return super.callOperation(operation, opcode, source, arguments);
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
}
