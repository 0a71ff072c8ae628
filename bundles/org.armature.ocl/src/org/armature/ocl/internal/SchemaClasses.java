package org.armature.ocl.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.ETypedElement;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.jspecify.annotations.Nullable;

/**
 * The classes and features that OCL sees, made as an expression asks for them. Unlike in a schema's
 * Ecore, a redeclared attribute has its narrowed type, an enumeration item is a string, and a
 * select's value needs no unwrapping.
 */
final class SchemaClasses {
  private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;

  private final Vocabulary vocabulary;
  private final List<Schema> schemas;
  private final EClassifier any =
      EcoreEnvironmentFactory.INSTANCE.createEnvironment().getOCLStandardLibrary().getOclAny();
  private final EPackage holder = ECORE.createEPackage();
  private final Map<NamedType, EClass> classes = new IdentityHashMap<>();
  private final Map<EClassifier, NamedType> types = new IdentityHashMap<>();
  private final Map<List<Object>, EStructuralFeature> features = new HashMap<>();
  private final Map<ETypedElement, Attribute> attributes = new IdentityHashMap<>();
  private final Set<Attribute> backlinks = new HashSet<>();
  private final EClass root = newClass("Instance");

  SchemaClasses(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    schemas = vocabulary.schemas();
    holder.setName("step");
    newFeature(root, "instanceName", SimpleType.of(SimpleType.Kind.STRING));
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  List<Schema> schemas() {
    return schemas;
  }

  /** The class of every instance. Its one feature is the instance's name in the file. */
  EClass root() {
    return root;
  }

  @Nullable NamedType type(EClassifier classifier) {
    return types.get(classifier);
  }

  boolean isCarrier(EClassifier classifier) {
    NamedType type = types.get(classifier);
    return type != null && OclTypes.carriesValues(type);
  }

  /** The attribute that a feature reads or an operation tests, if any. */
  @Nullable Attribute attribute(ETypedElement element) {
    return attributes.get(element);
  }

  /** A select's class is a supertype of its entities, so that OCL lets one be cast to the other. */
  EClass eClass(NamedType type) {
    EClass eClass = classes.get(type);
    if (eClass == null) {
      eClass = newClass(type.name());
      classes.put(type, eClass);
      types.put(eClass, type);
      if (type instanceof Entity entity) {
        for (NamedType above : OclNames.schemaOf(entity, schemas).types()) {
          if (entity.supertypes().contains(above)
              || above instanceof SelectType select && select.entities().contains(entity)) {
            eClass.getESuperTypes().add(eClass(above));
          }
        }
      }
      if (OclTypes.carriesValues(type)) {
        newFeature(eClass, "value", type);
      } else {
        eClass.getESuperTypes().add(root);
      }
    }
    return eClass;
  }

  /** On a select, the attribute of any of its entities; for the others it reads as null. */
  @Nullable EStructuralFeature feature(EClassifier owner, String name, boolean ecoreSpelling) {
    for (Entity entity : members(owner)) {
      Attribute attribute =
          ecoreSpelling ? OclNames.attribute(name, entity) : entity.attribute(name);
      if (attribute != null) {
        EStructuralFeature feature =
            features.computeIfAbsent(
                List.of(owner, attribute),
                key -> newFeature((EClass) owner, attribute.name(), attribute.type()));
        attributes.put(feature, attribute);
        return feature;
      }
    }
    return null;
  }

  /**
   * Stands in for a bundled definition with the tag {@code @inverse Entity.attribute}, and is
   * answered from the index of references. Null for any other definition.
   */
  @Nullable EStructuralFeature backlink(OclRule definition) {
    String role = definition.clause().tags().get("inverse");
    if (role == null) {
      return null;
    }
    return features.computeIfAbsent(
        List.of(definition),
        key -> {
          String[] names = role.split("\\.");
          Entity user = Objects.requireNonNull(definition.schema().entity(names[0]), role);
          Type users =
              new AggregateType(
                  AggregateType.Kind.SET, user, 0, AggregateType.UNBOUNDED, false, false);
          Attribute inverse =
              new Attribute(user, definition.clause().name(), Attribute.Kind.INVERSE, users, false);
          inverse.setInverseOf(Objects.requireNonNull(user.attribute(names[1]), role));
          // It is not among the owner's features, so that a user can define the name anew.
          EStructuralFeature feature = newFeature(newClass(inverse.name()), inverse.name(), users);
          backlinks.add(inverse);
          attributes.put(feature, inverse);
          return feature;
        });
  }

  boolean isBacklink(Attribute attribute) {
    return backlinks.contains(attribute);
  }

  /** A feature like this one that leaves a select's value in its carrier. */
  EStructuralFeature carrying(EStructuralFeature bare) {
    EStructuralFeature feature = EcoreUtil.copy(bare);
    feature.setEType(EcorePackage.Literals.EJAVA_OBJECT);
    attributes.put(feature, attributes.get(bare));
    return feature;
  }

  /** Ecore's {@code hasItems()}, which tells an unset aggregate from an empty one. */
  @Nullable EOperation isSetTest(EClassifier owner, String name) {
    for (Attribute attribute : attributes(owner).toList()) {
      if (attribute.isOptional()
          && attribute.type().underlying() instanceof AggregateType
          && OclNames.spells(name, "has_" + attribute.name())) {
        EOperation operation = ECORE.createEOperation();
        operation.setName(name);
        operation.setEType(EcorePackage.Literals.EBOOLEAN);
        ((EClass) owner).getEOperations().add(operation);
        attributes.put(operation, attribute);
        return operation;
      }
    }
    return null;
  }

  Stream<Attribute> attributes(EClassifier owner) {
    return members(owner).stream()
        .flatMap(entity -> entity.lineage().stream())
        .flatMap(entity -> entity.attributes().stream());
  }

  private List<Entity> members(EClassifier owner) {
    NamedType type = types.get(owner);
    return type instanceof SelectType select
        ? select.entities()
        : type instanceof Entity entity ? List.of(entity) : List.of();
  }

  private EStructuralFeature newFeature(EClass owner, String name, Type declared) {
    Type type = declared.underlying();
    EClassifier eType =
        classifier(
            type instanceof AggregateType aggregate ? aggregate.element().underlying() : type);
    EStructuralFeature feature =
        eType instanceof EClass ? ECORE.createEReference() : ECORE.createEAttribute();
    feature.setName(name);
    feature.setEType(eType);
    if (type instanceof AggregateType aggregate) {
      feature.setUpperBound(-1);
      feature.setOrdered(aggregate.isOrdered());
      feature.setUnique(aggregate.forbidsDuplicates());
    }
    owner.getEStructuralFeatures().add(feature);
    return feature;
  }

  private EClassifier classifier(Type type) {
    if (type instanceof SimpleType simple) {
      return switch (simple.kind()) {
        case INTEGER -> EcorePackage.Literals.EINTEGER_OBJECT;
        case REAL, NUMBER -> EcorePackage.Literals.EDOUBLE_OBJECT;
        case STRING, BINARY -> EcorePackage.Literals.ESTRING;
        case BOOLEAN, LOGICAL -> EcorePackage.Literals.EBOOLEAN_OBJECT;
        case GENERIC -> any;
      };
    } else if (type instanceof SelectType select && !select.valueTypes().isEmpty()) {
      List<EClassifier> kinds =
          select.valueTypes().stream()
              .map(member -> classifier(member.underlying()))
              .distinct()
              .toList();
      return kinds.size() == 1 && select.entities().isEmpty() ? kinds.get(0) : any;
    } else if (type instanceof EnumerationType) {
      return EcorePackage.Literals.ESTRING;
    }
    return type instanceof NamedType named ? eClass(named) : any;
  }

  private EClass newClass(String name) {
    EClass eClass = ECORE.createEClass();
    eClass.setName(name);
    holder.getEClassifiers().add(eClass);
    return eClass;
  }
}
