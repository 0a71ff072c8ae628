package org.armature.ocl.internal;

import java.util.Objects;
import org.armature.schema.Attribute;
import org.armature.schema.NamedType;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.jspecify.annotations.Nullable;

/**
 * Navigates by a metamodel's classes and features. A faulty value reads as invalid, which is
 * UNKNOWN.
 */
final class ModelNavigation extends InstanceNavigation {
  private final Metamodel metamodel;

  ModelNavigation(Metamodel metamodel) {
    super(registry(metamodel));
    this.metamodel = metamodel;
  }

  private static EPackage.Registry registry(Metamodel metamodel) {
    EPackage.Registry registry = new EPackageRegistryImpl();
    metamodel.packages().forEach(ePackage -> registry.put(ePackage.getNsURI(), ePackage));
    return registry;
  }

  @Override
  @Nullable Object navigate(Object target, EStructuralFeature feature) {
    Object value =
        target instanceof Values.Typed typed
            ? typed.value()
            : valueOf((Instance) target, Objects.requireNonNull(metamodel.attribute(feature)));
    if (feature.isMany() && !(value instanceof Values.Marker)) {
      return collection(
          feature, Values.elements(value), member -> convert(member, feature.getEType()));
    }
    return convert(value, feature.getEType());
  }

  @Override
  @Nullable Object call(EOperation operation, Object source) {
    Attribute tested = metamodel.testedAttribute(operation);
    if (tested != null && source instanceof Instance instance) {
      Object value = valueOf(instance, tested);
      return value instanceof Values.Marker ? invalid() : Boolean.valueOf(value != null);
    }
    return null;
  }

  @Override
  @Nullable EClass classOf(@Nullable Object object) {
    if (object instanceof Instance instance) {
      return metamodel.eClass(instance.type());
    }
    NamedType type =
        object instanceof Values.Typed typed ? metamodel.schema().type(typed.type()) : null;
    return type == null ? null : metamodel.typedClass(type);
  }

  private @Nullable Object valueOf(Instance instance, Attribute attribute) {
    return read(instance, instance.type().slot(attribute));
  }

  private static @Nullable Object convert(@Nullable Object value, EClassifier type) {
    if (value instanceof Values.Marker
        || value instanceof Instance instance && instance.type().entities().isEmpty()) {
      return invalid();
    } else if (value instanceof Symbol symbol) {
      return type instanceof EEnum eEnum
          ? eEnum.getEEnumLiteral(symbol.toString()).getInstance()
          : truth(symbol);
    }
    return narrowed(value);
  }
}
