package org.armature.schema.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.armature.schema.Entity;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EClassImpl;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a schema's complex instances, made when first asked for. A class is named for its
 * supertypes, as in {@code ConversionBasedUnit-LengthUnit}, so that XMI can ask for it by name.
 */
public final class ComplexClasses extends EPackageImpl {
  private static final String SEPARATOR = "-";

  private final Metamodel metamodel;
  private final Map<List<Entity>, EClass> classes = new HashMap<>();

  public ComplexClasses(Metamodel metamodel, String namespace) {
    super(new DynamicInstance.Factory());
    this.metamodel = metamodel;
    setName("complex");
    setNsPrefix("complex");
    setNsURI(namespace);
  }

  public synchronized EClass of(List<Entity> leaves) {
    return classes.computeIfAbsent(leaves, this::combine);
  }

  @Override
  public @Nullable EClassifier getEClassifier(String name) {
    List<Entity> entities = new ArrayList<>();
    for (String part : name.split(SEPARATOR)) {
      for (EPackage ePackage : metamodel.packages()) {
        EClassifier classifier = ePackage.getEClassifier(part);
        if (classifier != null && metamodel.type(classifier) instanceof Entity entity) {
          entities.add(entity);
        }
      }
    }
    if (entities.size() < 2 || entities.size() != name.split(SEPARATOR).length) {
      return null;
    }
    List<Entity> leaves = metamodel.schema().instanceType(entities).leaves();
    return leaves.size() < 2 ? null : of(leaves);
  }

  private EClass combine(List<Entity> leaves) {
    Combined combined = new Combined();
    leaves.forEach(leaf -> combined.getESuperTypes().add(metamodel.eClass(leaf)));
    combined.setName(
        combined.getESuperTypes().stream()
            .map(EClass::getName)
            .collect(Collectors.joining(SEPARATOR)));
    getEClassifiers().add(combined);
    combined.freeze();
    return combined;
  }

  /** Gives access to freezing, which fills the caches that threads would otherwise race for. */
  private static final class Combined extends EClassImpl {
    @Override
    public void freeze() {
      super.freeze();
    }
  }
}
