package org.armature.model.internal;

import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EPackage;

/**
 * Lets stock XMI read complex instances before any other has been made. EMF's extension point looks
 * for a field named {@code eINSTANCE}.
 */
public final class ComplexPackages {
  /** For the ARM. */
  public interface Arm {
    EPackage eINSTANCE = Metamodel.of(BundledSchemas.arm()).complexPackage();
  }

  /** For the MIM. */
  public interface Mim {
    EPackage eINSTANCE = Metamodel.of(BundledSchemas.mim()).complexPackage();
  }

  private ComplexPackages() {}
}
