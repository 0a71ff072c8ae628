package org.armature.text;

import com.google.inject.Injector;
import java.util.Map;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** Sets the language up. It registers no resource factory: see {@link ArmResourceSet}. */
public class ArmStandaloneSetup extends ArmStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // Xtext touches EMF's global registries, which are plain maps.
    synchronized (EPackage.Registry.INSTANCE) {
      Injector injector = createInjector();
      Map<String, Object> byExtension =
          injector.getInstance(IResourceServiceProvider.Registry.class).getExtensionToFactoryMap();
      byExtension.put("arm", injector.getInstance(IResourceServiceProvider.class));
      // An imported file can have any name.
      byExtension.put(Resource.Factory.Registry.DEFAULT_EXTENSION, byExtension.get("arm"));
      return injector;
    }
  }
}
