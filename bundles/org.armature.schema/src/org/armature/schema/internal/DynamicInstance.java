package org.armature.schema.internal;

import org.armature.schema.ecore.BackReferences;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.jspecify.annotations.Nullable;

/**
 * An instance of a class that has no generated code: one of a compiled schema, or a complex one.
 */
public class DynamicInstance extends DynamicEObjectImpl implements BackReferences.Holder {
  private final BackReferences backReferences = new BackReferences();

  public DynamicInstance(EClass eClass) {
    super(eClass);
  }

  @Override
  public BackReferences backReferences() {
    return backReferences;
  }

  @Override
  public boolean eNotificationRequired() {
    return true;
  }

  @Override
  public void eNotify(Notification change) {
    BackReferences.note(change);
    super.eNotify(change);
  }

  @Override
  public @Nullable Object eGet(int featureId, boolean resolve, boolean coreType) {
    EStructuralFeature feature = eClass().getEStructuralFeature(featureId);
    if (!feature.isDerived() || ExpressDetail.INVERSE_OF.of(feature) == null) {
      return super.eGet(featureId, resolve, coreType);
    }
    EList<EObject> sources = BackReferences.inverse(this, feature);
    if (feature.isMany()) {
      return sources;
    }
    return sources.isEmpty() ? null : sources.get(0);
  }

  @Override
  public Object eInvoke(EOperation operation, @Nullable EList<?> arguments) {
    return eIsSet(Metamodel.testedFeature(operation));
  }

  /** Each accessor of a class from {@link ComplexImplementations} calls this with its own name. */
  protected final @Nullable Object access(String method, @Nullable Object argument) {
    for (EStructuralFeature feature : eClass().getEAllStructuralFeatures()) {
      String name = EcoreNames.upperCamel(feature.getName());
      if (method.equals("get" + name)) {
        return eGet(feature);
      } else if (method.equals("isSet" + name) || method.equals(EcoreNames.TEST + name)) {
        return eIsSet(feature);
      } else if (method.equals("set" + name)) {
        eSet(feature, argument);
        return null;
      } else if (method.equals("unset" + name)) {
        eUnset(feature);
        return null;
      }
    }
    throw new UnsupportedOperationException(method);
  }

  /** EMF's own factory would make the first generated supertype, and confuse the features. */
  public static final class Factory extends EFactoryImpl {
    @Override
    public EObject create(EClass eClass) {
      if (eClass.isAbstract()) {
        throw new IllegalArgumentException("the class " + eClass.getName() + " is abstract");
      }
      boolean generated =
          !eClass.getESuperTypes().isEmpty()
              && eClass.getESuperTypes().get(0).getInstanceClass() != null;
      return generated ? ComplexImplementations.create(eClass) : new DynamicInstance(eClass);
    }
  }
}
