package org.armature.core.internal;

import com.google.inject.Injector;
import org.armature.text.GeneratedObjectServices;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.ISetup;

/**
 * Xtext's language server finds this on the class path. It then indexes the workspace's {@code
 * .arm} files for its own languages.
 */
public final class ArmIndexSetup implements ISetup {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    synchronized (EPackage.Registry.INSTANCE) {
      Resource.Factory.Registry.INSTANCE
          .getExtensionToFactoryMap()
          .putIfAbsent("arm", new PopulationResourceFactory());
    }
    GeneratedObjectServices.register();
    return GeneratedObjectServices.injector();
  }
}
