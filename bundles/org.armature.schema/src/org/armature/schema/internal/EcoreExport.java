package org.armature.schema.internal;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

/** Expresses a schema in Ecore, by the conventions in {@code docs/schema-export.md}. */
public final class EcoreExport {
  private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;
  private static final String GEN_MODEL = "http://www.eclipse.org/emf/2002/GenModel";

  private final Schema schema;
  private final EPackage ePackage = ECORE.createEPackage();
  private final boolean documented;
  private final EcoreNames names;
  private final Map<NamedType, EClassifier> classifiers = new IdentityHashMap<>();
  private final Map<NamedType, EClass> typedClasses = new LinkedHashMap<>();
  private final Set<Attribute> derivedBySubtypes = new HashSet<>();

  private EcoreExport(Schema schema, boolean documented) {
    this.schema = schema;
    this.documented = documented;
    names = new EcoreNames(schema);
  }

  /** A new package with the whole schema in it. */
  public static EPackage toPackage(Schema schema, boolean documented) {
    return new EcoreExport(schema, documented).run();
  }

  private EPackage run() {
    ePackage.setName(Names.lower(schema.name()));
    ePackage.setNsPrefix(ePackage.getName());
    ePackage.setNsURI(Metamodel.COMPILED_NAMESPACE + ePackage.getName());
    schema.types().forEach(this::declare);
    for (Entity entity : schema.entities()) {
      entity.supertypes().forEach(above -> classOf(entity).getESuperTypes().add(classOf(above)));
      for (Attribute attribute : entity.attributes()) {
        if (attribute.kind() == Attribute.Kind.DERIVED && attribute.redeclared() != null) {
          derivedBySubtypes.add(attribute.root());
        }
      }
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
            FeatureTypes.annotate(addFeature(carrier, "value", type, false), type);
          }
        });
    return ePackage;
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
      annotateExtension(classifier, select.members());
      ExpressDetail.GENERIC_ENTITY.setIf(select.isEntitiesOnly(), classifier, true);
    } else if (type instanceof EnumerationType enumeration) {
      classifier = eEnum(enumeration);
      annotateExtension(classifier, enumeration.members());
    } else if (type instanceof DefinedType defined
        && type.underlying() instanceof SimpleType simple) {
      classifier = ECORE.createEDataType();
      classifier.setInstanceClassName(FeatureTypes.dataType(simple.kind()).getInstanceClassName());
      boolean plain = defined.base().equals(FeatureTypes.simple(classifier, null));
      ExpressDetail.BASED_ON.setIf(!plain, classifier, defined.base());
    } else {
      // Another name for an aggregate, select or enumeration: its features take what it stands for.
      return;
    }
    ExpressDetail.naming(classifier).set(classifier, type);
    ExpressDetail.SCHEMA.set(classifier, type.module());
    add(classifier, type.name(), type::documentation);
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

  private static void annotateExtension(EClassifier classifier, ExtensibleType<?> members) {
    ExpressDetail.EXTENSIBLE.setIf(members.isExtensible(), classifier, true);
    NamedType base = members.basedOn();
    if (base != null) {
      ExpressDetail.BASED_ON.set(classifier, base);
      listMembers(classifier, members);
    }
  }

  private static void listMembers(EClassifier classifier, ExtensibleType<?> members) {
    ExpressDetail.MEMBERS.set(
        classifier,
        members.declared().stream().map(String::valueOf).collect(Collectors.joining(", ")));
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
    if (!supertypesTellMembers(select)) {
      listMembers(classOf(select), select.members());
    }
  }

  /** They do if the members are in alphabetical order, and each implements the select itself. */
  private boolean supertypesTellMembers(SelectType select) {
    String previous = "";
    for (NamedType member : select.members().declared()) {
      EClass eClass = member instanceof Entity ? classOf(member) : typedClasses.get(member);
      if (eClass == null
          || !eClass.getESuperTypes().contains(classOf(select))
          || previous.compareToIgnoreCase(member.name()) > 0) {
        return false;
      }
      previous = member.name();
    }
    return true;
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
      ExpressDetail.TYPED.set(carrier, type.name());
      add(
          carrier,
          "typed_" + type.name(),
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
    ExpressDetail.VARIES_BY_EDITION.setIf(entity.variesByEdition(), eClass, true);
    for (Attribute attribute : entity.attributes()) {
      Attribute inherited = attribute.redeclared();
      if (inherited == null) {
        define(eClass, attribute);
      } else {
        redeclare(eClass, inherited, attribute);
      }
    }
    for (SubtypeConstraint constraint : entity.subtypeConstraints()) {
      String total =
          constraint.totalOver().isEmpty() ? "" : " TOTAL_OVER " + constraint.totalOver();
      String text = Objects.toString(constraint.term(), "") + total;
      String key = Objects.requireNonNullElse(constraint.name(), EcoreImport.UNNAMED);
      EcoreUtil.setAnnotation(eClass, EcoreImport.SUBTYPES, key, text.strip());
    }
  }

  /** Ecore cannot narrow a feature, so an annotation says what changes. */
  private static void redeclare(EClass eClass, Attribute inherited, Attribute attribute) {
    String key =
        inherited.name().equalsIgnoreCase(attribute.name())
            ? inherited.name()
            : inherited.name() + EcoreImport.RENAMED + attribute.name();
    String change = "";
    if (attribute.kind() == Attribute.Kind.DERIVED) {
      change = EcoreImport.DERIVE;
    } else if (inherited.isOptional() && !attribute.isOptional()) {
      change = EcoreImport.REQUIRED;
    }
    Type type = attribute.type();
    if (type instanceof AggregateType narrow
        && !(narrow.element() instanceof AggregateType)
        && inherited.type() instanceof AggregateType wide
        && wide.withElement(narrow.element()).equals(narrow)) {
      type = narrow.element();
    }
    EcoreUtil.setAnnotation(eClass, EcoreImport.REDECLARED, key, change + type);
  }

  private void define(EClass eClass, Attribute attribute) {
    EStructuralFeature feature =
        addFeature(eClass, names.feature(attribute), attribute.type(), attribute.isOptional());
    boolean conventional = EcoreNames.attribute(feature).equals(attribute.name());
    ExpressDetail.ATTRIBUTE.setIf(!conventional, feature, attribute.name());
    if (attribute.kind() != Attribute.Kind.EXPLICIT) {
      derive(feature, attribute);
    } else if (feature.isRequired() && derivedBySubtypes.contains(attribute)) {
      // The subtype's objects hold no value, and Ecore cannot lower a bound for them alone.
      feature.setLowerBound(0);
      ExpressDetail.REQUIRED.set(feature, true);
    } else if (feature.isMany() && attribute.isOptional()) {
      EOperation exists = ECORE.createEOperation();
      exists.setName(EcoreNames.TEST + EcoreNames.upperCamel(feature.getName()));
      exists.setEType(EcorePackage.Literals.EBOOLEAN);
      document(exists, () -> "Whether " + attribute.name() + " is set, even to no members.");
      String body = "return eIsSet(eClass().getEStructuralFeature(\"" + feature.getName() + "\"));";
      EcoreUtil.setAnnotation(exists, GEN_MODEL, "body", body);
      eClass.getEOperations().add(exists);
    }
    FeatureTypes.annotate(feature, attribute.type());
    document(feature, attribute::documentation);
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
      ExpressDetail.INVERSE_OF.set(feature, inverseOf.root());
    }
  }

  private EStructuralFeature addFeature(
      EClass owner, String name, Type declared, boolean optional) {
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
      feature.setUnsettable(
          eType instanceof EEnum || SimpleType.is(single, SimpleType.Kind.LOGICAL));
    } else {
      feature.setLowerBound(optional || aggregate.sparse() ? 0 : Math.max(0, aggregate.minSize()));
      int max = aggregate.maxSize();
      feature.setUpperBound(max == AggregateType.UNBOUNDED || max < 2 ? -1 : max);
      feature.setOrdered(aggregate.isOrdered());
      feature.setUnique(
          aggregate.forbidsDuplicates()
              || feature instanceof EReference reference && reference.isContainment());
      feature.setUnsettable(optional);
    }
    owner.getEStructuralFeatures().add(feature);
    return feature;
  }

  private EClass row(String featureName, Type inner, EClass owner) {
    EClass row = ECORE.createEClass();
    ExpressDetail.ROW.set(row, true);
    add(
        row,
        owner.getName() + "_" + featureName + "_row",
        () -> "One member of " + owner.getName() + "." + featureName + ".");
    FeatureTypes.annotate(addFeature(row, "values", inner, false), inner.underlying());
    return row;
  }

  private EClassifier classifier(Type type) {
    EClassifier named = classifiers.get(type);
    if (named != null) {
      return named;
    }
    return type instanceof DefinedType defined
        ? classifier(defined.base())
        : FeatureTypes.dataType(((SimpleType) type).kind());
  }

  private EClass classOf(NamedType type) {
    return (EClass) classifier(type);
  }

  private void add(EClassifier classifier, String name, Supplier<String> documentation) {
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
