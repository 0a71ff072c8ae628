package org.armature.schema.ecore;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.internal.ComplexClasses;
import org.armature.schema.internal.DynamicInstance;
import org.armature.schema.internal.EcoreExport;
import org.armature.schema.internal.EcoreImport;
import org.armature.schema.internal.EcoreNames;
import org.armature.schema.internal.ExpressDetail;
import org.armature.schema.internal.FeatureValues;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** A schema together with its Ecore form. It is safe to share between threads. */
public final class Metamodel {
  /** What the namespace URI of a compiled schema starts with; its lower-case name follows. */
  public static final String COMPILED_NAMESPACE = "urn:armature:schema:";

  private final Schema schema;
  private final List<EPackage> packages;
  private final ComplexClasses complexClasses;
  private final Map<NamedType, EClassifier> classifiers = new IdentityHashMap<>();
  private final Map<NamedType, EClassifier> typedClasses = new IdentityHashMap<>();
  private final Map<EClassifier, NamedType> types = new IdentityHashMap<>();
  private final Map<Attribute, EStructuralFeature> features = new IdentityHashMap<>();
  private final Map<EStructuralFeature, Attribute> attributes = new IdentityHashMap<>();

  /** Takes packages that are complete and frozen. */
  private Metamodel(Schema schema, List<EPackage> packages, ComplexClasses complexClasses) {
    this.schema = schema;
    this.packages = List.copyOf(packages);
    for (EPackage ePackage : packages) {
      for (EClassifier classifier : ePackage.getEClassifiers()) {
        index(classifier);
      }
    }
    this.complexClasses = complexClasses;
  }

  /** The generated packages of a bundled schema, or else a dynamic one made on first use. */
  public static Metamodel of(Schema schema) {
    // Outside the lock of the attachment, since loading packages takes that of EMF's registry.
    schema.attachment(Promise.class, () -> Promise.NONE).keep();
    return schema.attachment(
        Metamodel.class,
        () -> {
          EPackage dynamic = EcoreExport.toPackage(schema, false);
          dynamic.setEFactoryInstance(new DynamicInstance.Factory());
          // Fills the caches that EMF would otherwise fill on first use, with no lock.
          ((EPackageImpl) dynamic).freeze();
          List<EPackage> packages = List.of(dynamic);
          return new Metamodel(schema, packages, new ComplexClasses(packages, dynamic.getNsURI()));
        });
  }

  /** Ties a schema to packages that are loaded only if its metamodel is asked for. */
  public static void attachLater(
      Schema schema, Supplier<Source> source, Predicate<EPackage> wanted) {
    schema.attachment(Promise.class, () -> new Promise(() -> source.get().attach(schema, wanted)));
  }

  /** Threads may race to keep it, and the first attachment counts. */
  private static final class Promise {
    static final Promise NONE = new Promise(null);

    private volatile @Nullable Runnable work;

    Promise(@Nullable Runnable work) {
      this.work = work;
    }

    void keep() {
      Runnable due = work;
      if (due != null) {
        due.run();
        work = null;
      }
    }
  }

  /** The schema that generated packages declare, with them as its metamodel. */
  public static Schema read(
      String name, List<EPackage> packages, String namespace, List<Rule> globalRules) {
    return new Source(packages, namespace).read(name, any -> true, globalRules);
  }

  /**
   * Packages from which several schemas can be read. Those share every class, the complex ones too,
   * so that an object is the same under each.
   */
  public static final class Source {
    private final List<EPackage> packages;
    private final ComplexClasses complexClasses;

    public Source(List<EPackage> packages, String namespace) {
      this.packages = List.copyOf(packages);
      complexClasses = new ComplexClasses(packages, namespace);
    }

    /** The schema that some of the packages declare. They need no others, but for selects. */
    public Schema read(String name, Predicate<EPackage> wanted, List<Rule> globalRules) {
      List<EPackage> chosen = packages.stream().filter(wanted).toList();
      Schema schema = new Schema(name, EcoreImport.read(chosen), Map.of(), globalRules);
      attach(schema, wanted);
      return schema;
    }

    private void attach(Schema schema, Predicate<EPackage> wanted) {
      List<EPackage> chosen = packages.stream().filter(wanted).toList();
      schema.attachment(Metamodel.class, () -> new Metamodel(schema, chosen, complexClasses));
    }
  }

  /** Ties a schema to packages that express it. */
  public static void attach(Schema schema, List<EPackage> packages, String namespace) {
    schema.attachment(
        Metamodel.class,
        () -> new Metamodel(schema, packages, new ComplexClasses(packages, namespace)));
  }

  /** A new package with the whole schema and its documentation, which the caller may change. */
  public static EPackage documentedPackage(Schema schema) {
    return EcoreExport.toPackage(schema, true);
  }

  /** As {@link #complexPackage}, for a copy of a {@link #documentedPackage}. */
  public static EPackage complexPackageFor(EPackage exported) {
    return new ComplexClasses(List.of(exported), exported.getNsURI());
  }

  /** Whether a bundled package is among those that {@code validate} holds STEP files to. */
  public static boolean isCore(EPackage ePackage) {
    return !"false".equals(EcoreUtil.getAnnotation(ePackage, "urn:armature:bundled", "core"));
  }

  /** The one feature of a class that carries a typed value or a row. */
  public static EStructuralFeature content(EClass carrier) {
    return carrier.getEStructuralFeature(0);
  }

  private void index(EClassifier classifier) {
    String carried = ExpressDetail.TYPED.of(classifier);
    String name = carried != null ? carried : ExpressDetail.naming(classifier).of(classifier);
    NamedType type = name == null ? null : schema.type(name);
    if (type == null) {
      return;
    }
    types.put(classifier, type);
    (carried != null ? typedClasses : classifiers).put(type, classifier);
    if (type instanceof Entity entity) {
      for (EStructuralFeature feature : ((EClass) classifier).getEStructuralFeatures()) {
        Attribute attribute =
            Objects.requireNonNull(entity.attribute(EcoreNames.attribute(feature)));
        features.put(attribute, feature);
        attributes.put(feature, attribute);
      }
    }
  }

  public Schema schema() {
    return schema;
  }

  public List<EPackage> packages() {
    return packages;
  }

  /** The package of the classes that are made at run time for complex instances. */
  public EPackage complexPackage() {
    return complexClasses;
  }

  public EClass eClass(Entity entity) {
    return (EClass) Objects.requireNonNull(classifiers.get(entity));
  }

  /** The class of a known instance type; for a complex one it is made on first use. */
  public EClass eClass(InstanceType type) {
    return type.leaves().size() == 1
        ? eClass(type.leaves().get(0))
        : complexClasses.of(type.leaves().stream().map(this::eClass).toList());
  }

  /** Null for a defined type that is only another name for an aggregate, select or enumeration. */
  public @Nullable EClassifier classifier(NamedType type) {
    return classifiers.get(type);
  }

  /** The class that carries a value of this type in a select; null if no select takes it. */
  public @Nullable EClass typedClass(NamedType type) {
    return (EClass) typedClasses.get(type);
  }

  /** The declaration behind a classifier; for a {@code Typed...} class, what it carries. */
  public @Nullable NamedType type(EClassifier classifier) {
    return types.get(classifier);
  }

  /** Null if the class's objects are not entity instances of this schema. */
  public @Nullable InstanceType instanceType(EClass eClass) {
    if (eClass.getEPackage() == complexClasses) {
      List<EClass> leaves = eClass.getESuperTypes();
      return types.keySet().containsAll(leaves)
          ? schema.instanceType(leaves.stream().map(types::get).map(Entity.class::cast).toList())
          : null;
    }
    return types.get(eClass) instanceof Entity entity ? schema.instanceType(entity) : null;
  }

  /** The feature of any declaration of an attribute. */
  public EStructuralFeature feature(Attribute attribute) {
    return Objects.requireNonNull(features.get(attribute.root()));
  }

  /** The first declaration of a feature's attribute; null for the content of a carrier class. */
  public @Nullable Attribute attribute(EStructuralFeature feature) {
    return attributes.get(feature);
  }

  /** The optional aggregate that an operation such as {@code hasUnits()} tests for being set. */
  public static EStructuralFeature testedFeature(EOperation operation) {
    String name = EcoreNames.lowerCamel(operation.getName().substring(EcoreNames.TEST.length()));
    return operation.getEContainingClass().getEStructuralFeature(name);
  }

  /**
   * The values of an object, in the order of its instance type.
   *
   * @param references gives the value that stands for a reference to an object, proxies too
   */
  public @Nullable Object[] values(
      EObject object, InstanceType type, Function<EObject, Object> references) {
    FeatureValues features = new FeatureValues(this, references);
    @Nullable Object[] values = new Object[type.size()];
    Arrays.setAll(values, i -> features.read(object, Objects.requireNonNull(type.slot(i))));
    return values;
  }
}
