package org.armature.model.exchange.impl;

import java.util.function.Supplier;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Schema;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EPackage;

/**
 * Registers the packages of complex instances, one of which may come first in an XMI file. Setting
 * up any generated package makes this factory: the generator finds it by its name.
 */
final class ExchangeFactoryImplCustom extends ExchangeFactoryImpl {
  static {
    register(BundledSchemas.ARM, BundledSchemas::arm);
    register(BundledSchemas.MIM, BundledSchemas::mim);
  }

  private static void register(String name, Supplier<Schema> schema) {
    String namespace = BundledSchemas.NAMESPACE + name + ":complex";
    if (!EPackage.Registry.INSTANCE.containsKey(namespace)) {
      EPackage.Registry.INSTANCE.put(namespace, new LateComplexPackage(schema));
    }
  }

  private record LateComplexPackage(Supplier<Schema> schema) implements EPackage.Descriptor {
    @Override
    public EPackage getEPackage() {
      return Metamodel.of(schema.get()).complexPackage();
    }

    @Override
    public EFactory getEFactory() {
      return getEPackage().getEFactoryInstance();
    }
  }
}
