package org.armature.schema.internal;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.ExtensibleType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.SubtypeConstraint;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * Expresses a schema in Ecore.
 *
 * <ul>
 *   <li>An entity is a class. A derived or inverse attribute is a derived feature.
 *   <li>A select is an interface that each of its entities implements. Each other member has a
 *       {@code Typed...} class with one feature, {@code value}.
 *   <li>An aggregate is a many-valued feature; one within another is a {@code ...Row} class.
 *   <li>An optional aggregate is unsettable, since unset differs from empty. So are an enumeration
 *       and a LOGICAL, for which null stands for UNKNOWN once it is set.
 *   <li>Ecore cannot narrow a feature, so a redeclaration is an annotation.
 * </ul>
 */
public final class EcoreExport {
  private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;
  private static final String GEN_MODEL = "http://www.eclipse.org/emf/2002/GenModel";

  private final Schema schema;
  private final Function<NamedType, EPackage> packages;
  private final boolean documented;
  private final EcoreNames names;
  private final Map<NamedType, EClassifier> classifiers = new IdentityHashMap<>();
  private final Map<NamedType, EClass> typedClasses = new LinkedHashMap<>();

  private EcoreExport(Schema schema, Function<NamedType, EPackage> packages, boolean documented) {
    this.schema = schema;
    this.packages = packages;
    this.documented = documented;
    names = new EcoreNames(schema);
  }

  /** A new package with the whole schema in it. */
  public static EPackage toPackage(Schema schema, boolean documented) {
    EPackage all = ECORE.createEPackage();
    all.setName(Names.lower(schema.name()));
    all.setNsPrefix(all.getName());
    all.setNsURI(Metamodel.COMPILED_NAMESPACE + all.getName());
    fill(schema, type -> all, documented);
    return all;
  }

  /** Puts each declaration into the package that the function gives for it. */
  public static void fill(
      Schema schema, Function<NamedType, EPackage> packages, boolean documented) {
    new EcoreExport(schema, packages, documented).run();
  }

  private void run() {
    schema.types().forEach(this::declare);
    for (Entity entity : schema.entities()) {
      entity
          .supertypes()
          .forEach(supertype -> classOf(entity).getESuperTypes().add(classOf(supertype)));
    }
    for (NamedType type : schema.types()) {
      if (type instanceof SelectType select) {
        implement(select);
      }
    }
    schema.entities().forEach(this::define);
    typedClasses.forEach(
        (type, carrier) -> {
          if (typedBase(type) == null) {
            carrier.getEStructuralFeatures().add(feature("value", type, false, carrier));
          }
        });
  }

  private void declare(NamedType type) {
    EClassifier classifier;
    if (type instanceof Entity entity) {
      EClass eClass = ECORE.createEClass();
      eClass.setAbstract(entity.isAbstract());
      classifier = eClass;
    } else if (type instanceof SelectType select) {
      EClass eInterface = ECORE.createEClass();
      eInterface.setAbstract(true);
      eInterface.setInterface(true);
      classifier = eInterface;
      annotateMembers(classifier, select.members());
    } else if (type instanceof EnumerationType enumeration) {
      classifier = eEnum(enumeration);
      annotateMembers(classifier, enumeration.members());
    } else if (type instanceof DefinedType defined
        && type.underlying() instanceof SimpleType simple) {
      classifier = ECORE.createEDataType();
      classifier.setInstanceClassName(dataType(simple).getInstanceClassName());
      ExpressAnnotations.annotate(
          classifier, ExpressAnnotations.DECLARATION, defined.base().toString());
    } else {
      // Another name for an aggregate, select or enumeration: its features take what it stands for.
      return;
    }
    ExpressAnnotations.annotate(
        classifier,
        type instanceof Entity ? ExpressAnnotations.ENTITY : ExpressAnnotations.TYPE,
        type.name());
    ExpressAnnotations.annotate(classifier, ExpressAnnotations.SCHEMA, type.module());
    add(classifier, type.name(), packages.apply(type), type::documentation);
    classifiers.put(type, classifier);
  }

  private static EEnum eEnum(EnumerationType enumeration) {
    EEnum eEnum = ECORE.createEEnum();
    for (Symbol item : enumeration.items()) {
      EEnumLiteral literal = ECORE.createEEnumLiteral();
      literal.setName(item.toString());
      literal.setValue(eEnum.getELiterals().size());
      eEnum.getELiterals().add(literal);
    }
    return eEnum;
  }

  private static void annotateMembers(EClassifier classifier, ExtensibleType<?> members) {
    ExpressAnnotations.annotate(
        classifier,
        ExpressAnnotations.MEMBERS,
        members.declared().stream().map(String::valueOf).collect(Collectors.joining(", ")));
    if (members.isExtensible()) {
      ExpressAnnotations.annotate(classifier, ExpressAnnotations.EXTENSIBLE, "true");
    }
    NamedType base = members.basedOn();
    if (base != null) {
      ExpressAnnotations.annotate(classifier, ExpressAnnotations.BASED_ON, base.name());
    }
  }

  private void implement(SelectType select) {
    Set<Entity> selected = new HashSet<>(select.entities());
    for (Entity entity : select.entities()) {
      if (entity.lineage().stream()
          .noneMatch(above -> above != entity && selected.contains(above))) {
        classOf(entity).getESuperTypes().add(classOf(select));
      }
    }
    if (!select.valueTypes().isEmpty()) {
      for (NamedType type : schema.types()) {
        if (!(type instanceof Entity) && select.selects(type)) {
          EClass carrier = typedClass(type);
          NamedType base = typedBase(type);
          if (base == null || !select.selects(base)) {
            carrier.getESuperTypes().add(classOf(select));
          }
        }
      }
    }
  }

  private static @Nullable NamedType typedBase(NamedType type) {
    return type instanceof DefinedType defined && defined.base() instanceof NamedType base
        ? base
        : null;
  }

  private EClass typedClass(NamedType type) {
    EClass carrier = typedClasses.get(type);
    if (carrier == null) {
      carrier = ECORE.createEClass();
      ExpressAnnotations.annotate(carrier, ExpressAnnotations.TYPED, type.name());
      add(
          carrier,
          "typed_" + type.name(),
          packages.apply(type),
          () -> "A value of type " + type.name() + " where a select takes it.");
      typedClasses.put(type, carrier);
      NamedType base = typedBase(type);
      if (base != null) {
        carrier.getESuperTypes().add(typedClass(base));
      }
    }
    return carrier;
  }

  private void define(Entity entity) {
    EClass eClass = classOf(entity);
    if (entity.variesByEdition()) {
      ExpressAnnotations.annotate(eClass, ExpressAnnotations.VARIES, "true");
    }
    for (Attribute attribute : entity.attributes()) {
      String declaration = (attribute.isOptional() ? "OPTIONAL " : "") + attribute.type();
      if (attribute.redeclared() == null) {
        define(eClass, attribute, declaration);
      } else {
        String derive = attribute.kind() == Attribute.Kind.DERIVED ? "DERIVE " : "";
        String inherited = attribute.redeclared().name();
        String key =
            inherited.equalsIgnoreCase(attribute.name())
                ? inherited
                : inherited + " RENAMED " + attribute.name();
        EcoreUtil.setAnnotation(eClass, ExpressAnnotations.REDECLARED, key, derive + declaration);
      }
    }
    for (SubtypeConstraint constraint : entity.subtypeConstraints()) {
      String total =
          constraint.totalOver().isEmpty() ? "" : " TOTAL_OVER " + constraint.totalOver();
      String text = Objects.toString(constraint.term(), "") + total;
      EcoreUtil.setAnnotation(
          eClass,
          ExpressAnnotations.SUBTYPES,
          Objects.requireNonNullElse(constraint.name(), ExpressAnnotations.UNNAMED),
          text.strip());
    }
  }

  private void define(EClass eClass, Attribute attribute, String declaration) {
    EStructuralFeature feature =
        feature(names.feature(attribute), attribute.type(), attribute.isOptional(), eClass);
    eClass.getEStructuralFeatures().add(feature);
    ExpressAnnotations.annotate(feature, ExpressAnnotations.ATTRIBUTE, attribute.name());
    ExpressAnnotations.annotate(feature, ExpressAnnotations.DECLARATION, declaration);
    document(feature, attribute::documentation);
    if (attribute.kind() != Attribute.Kind.EXPLICIT) {
      derive(feature, attribute);
    } else if (feature.isMany() && attribute.isOptional()) {
      EOperation exists = ECORE.createEOperation();
      exists.setName("has" + EcoreNames.upperCamel(feature.getName()));
      exists.setEType(EcorePackage.Literals.EBOOLEAN);
      ExpressAnnotations.annotate(exists, ExpressAnnotations.EXISTS, attribute.name());
      document(exists, () -> "Whether " + attribute.name() + " is set, even to no members.");
      EcoreUtil.setAnnotation(
          exists,
          GEN_MODEL,
          "body",
          "return eIsSet(eClass().getEStructuralFeature(\"" + feature.getName() + "\"));");
      eClass.getEOperations().add(exists);
    }
  }

  private static void derive(EStructuralFeature feature, Attribute attribute) {
    feature.setDerived(true);
    feature.setVolatile(true);
    feature.setTransient(true);
    feature.setChangeable(false);
    feature.setUnsettable(false);
    feature.setLowerBound(0);
    if (feature instanceof EReference reference) {
      reference.setContainment(false);
    }
    Attribute inverseOf = attribute.inverseOf();
    if (inverseOf != null) {
      ExpressAnnotations.annotate(
          feature, ExpressAnnotations.INVERSE_OF, inverseOf.root().toString());
    }
  }

  private EStructuralFeature feature(String name, Type declared, boolean optional, EClass owner) {
    AggregateType aggregate = declared.underlying() instanceof AggregateType found ? found : null;
    Type single = aggregate == null ? declared : aggregate.element();
    EClassifier eType =
        single.underlying() instanceof AggregateType
            ? row(name, single, owner)
            : classifier(single);
    EStructuralFeature feature;
    if (eType instanceof EClass) {
      EReference reference = ECORE.createEReference();
      // A select that also takes instances cannot contain; its typed values stand beside them.
      reference.setContainment(
          single.underlying() instanceof AggregateType
              || single.underlying() instanceof SelectType select
                  && select.entities().isEmpty()
                  && !select.valueTypes().isEmpty());
      feature = reference;
    } else {
      feature = ECORE.createEAttribute();
    }
    feature.setName(name);
    feature.setEType(eType);
    if (aggregate == null) {
      feature.setLowerBound(optional ? 0 : 1);
      feature.setUnsettable(eType instanceof EEnum || isLogical(single));
    } else {
      feature.setLowerBound(optional || aggregate.sparse() ? 0 : Math.max(0, aggregate.minSize()));
      feature.setUpperBound(
          aggregate.maxSize() == AggregateType.UNBOUNDED || aggregate.maxSize() < 2
              ? -1
              : aggregate.maxSize());
      feature.setOrdered(aggregate.isOrdered());
      feature.setUnique(
          aggregate.forbidsDuplicates()
              || feature instanceof EReference reference && reference.isContainment());
      feature.setUnsettable(optional);
    }
    return feature;
  }

  public static boolean isLogical(Type type) {
    return type.underlying() instanceof SimpleType simple
        && simple.kind() == SimpleType.Kind.LOGICAL;
  }

  private EClass row(String featureName, Type inner, EClass owner) {
    EClass row = ECORE.createEClass();
    ExpressAnnotations.annotate(row, ExpressAnnotations.ROW, inner.toString());
    add(
        row,
        owner.getName() + "_" + featureName + "_row",
        owner.getEPackage(),
        () -> "One member of " + owner.getName() + "." + featureName + ".");
    row.getEStructuralFeatures().add(feature("values", inner, false, row));
    return row;
  }

  private EClassifier classifier(Type type) {
    EClassifier named = classifiers.get(type);
    if (named != null) {
      return named;
    }
    return type instanceof DefinedType defined
        ? classifier(defined.base())
        : dataType((SimpleType) type);
  }

  private static EDataType dataType(SimpleType type) {
    return switch (type.kind()) {
      case INTEGER -> EcorePackage.Literals.EINTEGER_OBJECT;
      case REAL, NUMBER -> EcorePackage.Literals.EDOUBLE_OBJECT;
      case STRING, BINARY -> EcorePackage.Literals.ESTRING;
      case BOOLEAN, LOGICAL -> EcorePackage.Literals.EBOOLEAN_OBJECT;
      case GENERIC -> EcorePackage.Literals.EJAVA_OBJECT;
    };
  }

  private EClass classOf(NamedType type) {
    return (EClass) classifier(type);
  }

  private void add(
      EClassifier classifier, String name, EPackage ePackage, Supplier<String> documentation) {
    classifier.setName(names.newClassifier(name));
    ePackage.getEClassifiers().add(classifier);
    document(classifier, documentation);
  }

  private void document(EModelElement element, Supplier<String> documentation) {
    if (documented && !documentation.get().isEmpty()) {
      EcoreUtil.setDocumentation(element, documentation.get());
    }
  }
}
