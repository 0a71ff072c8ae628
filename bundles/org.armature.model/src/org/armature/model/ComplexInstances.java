package org.armature.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes instances of several entities at once, such as an inch: a conversion-based length unit. */
public final class ComplexInstances {
  private ComplexInstances() {}

  /**
   * A new object that implements the Java interface of each class.
   *
   * @throws IllegalArgumentException unless the classes are all entities of one bundled schema
   */
  public static EObject create(EClass... entityClasses) {
    for (Schema schema : List.of(BundledSchemas.arm(), BundledSchemas.mim())) {
      Metamodel metamodel = Metamodel.of(schema);
      List<Entity> entities = new ArrayList<>();
      for (EClass eClass : entityClasses) {
        InstanceType type = metamodel.instanceType(eClass);
        if (type == null) {
          entities.clear();
          break;
        }
        entities.addAll(type.leaves());
      }
      if (!entities.isEmpty()) {
        return EcoreUtil.create(metamodel.eClass(schema.instanceType(entities)));
      }
    }
    throw new IllegalArgumentException(
        "not entities of one bundled schema: "
            + Arrays.stream(entityClasses).map(EClass::getName).toList());
  }

  /**
   * The package of the classes that XMI names for the complex instances of a compiled schema.
   * Register it beside the schema's own package.
   *
   * @param schemaPackage loaded from the {@code .ecore} that {@code schema compile} wrote
   */
  public static EPackage packageFor(EPackage schemaPackage) {
    return Metamodel.complexPackageFor(schemaPackage);
  }
}
