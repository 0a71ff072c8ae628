package org.armature.text.ide;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.function.Supplier;
import org.armature.text.ArmRuntimeModule;
import org.armature.text.ArmStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Sets the language up with its editor services. */
public class ArmIdeSetup extends ArmStandaloneSetup {
  private static final Supplier<Injector> SHARED =
      Suppliers.memoize(() -> new ArmIdeSetup().createInjectorAndDoEMFRegistration());

  /** The one injector of all editors. */
  public static Injector injector() {
    return SHARED.get();
  }

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new ArmRuntimeModule(), new ArmIdeModule()));
  }
}
