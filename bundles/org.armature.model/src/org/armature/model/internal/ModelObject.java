package org.armature.model.internal;

import java.util.List;
import org.armature.model.bundled.BundledSchemas;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.ecore.BackReferences;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/** What every generated class extends. The first one to be made registers the rules with EMF. */
public abstract class ModelObject extends MinimalEObjectImpl.Container
    implements BackReferences.Holder {
  static {
    for (OclRuleSet rules : List.of(BundledSchemas.armRules(), BundledSchemas.mimRules())) {
      Metamodel metamodel = Metamodel.of(rules.schema());
      EValidator validator = new ObjectValidator(rules);
      for (EPackage ePackage : metamodel.packages()) {
        EValidator.Registry.INSTANCE.put(ePackage, validator);
      }
      EValidator.Registry.INSTANCE.put(metamodel.complexPackage(), validator);
    }
  }

  private final BackReferences backReferences = new BackReferences();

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

  /** The getters of inverse attributes call this. */
  protected final <T> EList<T> inverse(String feature) {
    return BackReferences.inverse(this, eClass().getEStructuralFeature(feature));
  }
}
