package org.armature.schema.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.armature.schema.Names;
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

  private final List<EPackage> packages;
  private final Map<List<EClass>, EClass> classes = new HashMap<>();

  public ComplexClasses(List<EPackage> packages, String namespace) {
    super(new DynamicInstance.Factory());
    this.packages = List.copyOf(packages);
    setName("complex");
    setNsPrefix("complex");
    setNsURI(namespace + ":complex");
  }

  /** Takes the classes of an instance type's leaves, in their order. */
  public synchronized EClass of(List<EClass> leaves) {
    return classes.computeIfAbsent(leaves, this::combine);
  }

  @Override
  public @Nullable EClassifier getEClassifier(String name) {
    List<EClass> entities = new ArrayList<>();
    for (String part : name.split(SEPARATOR)) {
      for (EPackage ePackage : packages) {
        if (ePackage.getEClassifier(part) instanceof EClass eClass
            && ExpressDetail.ENTITY.of(eClass) != null) {
          entities.add(eClass);
        }
      }
    }
    if (entities.size() < 2 || entities.size() != name.split(SEPARATOR).length) {
      return null;
    }
    List<EClass> leaves =
        entities.stream()
            .distinct()
            .filter(
                one ->
                    entities.stream().noneMatch(other -> other != one && one.isSuperTypeOf(other)))
            .sorted(Comparator.comparing(leaf -> Names.upper(ExpressDetail.ENTITY.required(leaf))))
            .toList();
    return leaves.size() < 2 ? null : of(leaves);
  }

  private EClass combine(List<EClass> leaves) {
    Combined combined = new Combined();
    combined.getESuperTypes().addAll(leaves);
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
