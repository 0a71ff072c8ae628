package org.armature.text;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.function.Supplier;
import org.armature.text.internal.resource.ArmDescriptionStrategy;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.generic.AbstractGenericResourceRuntimeModule;
import org.jspecify.annotations.Nullable;

/**
 * Describes {@code .arm} files to other Xtext languages. Their resource sets load such a file as
 * objects of the generated model, and each named one is exported under its name.
 */
public final class GeneratedObjectServices implements IResourceServiceProvider.Provider {
  private static final Supplier<Injector> INJECTOR =
      Suppliers.memoize(() -> Guice.createInjector(new Bindings()));

  /** Xtext's services for a resource that has no grammar. */
  public static final class Bindings extends AbstractGenericResourceRuntimeModule {
    @Override
    protected String getLanguageName() {
      return "org.armature.text.Arm";
    }

    @Override
    protected String getFileExtensions() {
      return "arm";
    }

    public Class<? extends IDefaultResourceDescriptionStrategy> bindDescriptionStrategy() {
      return ArmDescriptionStrategy.class;
    }
  }

  /** Enters the services in Xtext's global registry, where they are made on first use. */
  public static void register() {
    synchronized (EPackage.Registry.INSTANCE) {
      IResourceServiceProvider.Registry.INSTANCE
          .getExtensionToFactoryMap()
          .putIfAbsent("arm", new GeneratedObjectServices());
    }
  }

  public static Injector injector() {
    return INJECTOR.get();
  }

  @Override
  public IResourceServiceProvider get(URI uri, @Nullable String contentType) {
    return injector().getInstance(IResourceServiceProvider.class);
  }
}
