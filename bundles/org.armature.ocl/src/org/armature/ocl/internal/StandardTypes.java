package org.armature.ocl.internal;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;

/**
 * Classes and features under the standard's own names, made as an expression asks for them. They
 * suit people more than the metamodel's do: a redeclared attribute has its narrowed type, an
 * enumeration item is a string, and a select's value needs no unwrapping.
 */
public final class StandardTypes {
  /** What every instance has besides its attributes: its name in the file. */
  static final String INSTANCE_NAME = "instanceName";

  private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;

  private final List<Schema> schemas;
  private final EClassifier any;
  private final EPackage holder = ECORE.createEPackage();
  private final Map<Object, EClass> classes = new IdentityHashMap<>();
  private final Map<EClassifier, NamedType> types = new IdentityHashMap<>();
  private final Map<List<Object>, EStructuralFeature> features = new HashMap<>();
  private final Map<EStructuralFeature, Attribute> attributes = new IdentityHashMap<>();
  private final EClass root = newClass("Instance");

  /**
   * @param schemas a name spelt just as one of them has it means that one's; any other, the first's
   */
  StandardTypes(List<Schema> schemas, EClassifier any) {
    this.schemas = schemas;
    this.any = any;
    holder.setName("step");
    EAttribute name = ECORE.createEAttribute();
    name.setName(INSTANCE_NAME);
    name.setEType(EcorePackage.Literals.ESTRING);
    root.getEStructuralFeatures().add(name);
  }

  public EClass root() {
    return root;
  }

  public @Nullable Entity entity(String name) {
    List<Entity> found =
        schemas.stream().map(schema -> schema.entity(name)).filter(Objects::nonNull).toList();
    return found.stream()
        .filter(entity -> entity.name().equals(name))
        .findFirst()
        .orElse(found.isEmpty() ? null : found.get(0));
  }

  public List<String> entityNames() {
    return schemas.stream()
        .flatMap(schema -> schema.entities().stream())
        .map(Entity::name)
        .toList();
  }

  public @Nullable NamedType type(@Nullable EClassifier classifier) {
    return types.get(classifier);
  }

  /** Null for {@link #INSTANCE_NAME}. */
  @Nullable Attribute attribute(EStructuralFeature feature) {
    return attributes.get(feature);
  }

  EClass eClass(InstanceType instanceType) {
    if (instanceType.leaves().size() == 1) {
      return eClass(instanceType.leaves().get(0));
    }
    EClass complex = classes.get(instanceType);
    if (complex == null) {
      complex = newClass(instanceType.toString());
      complex
          .getESuperTypes()
          .addAll(
              instanceType.leaves().isEmpty()
                  ? List.of(root)
                  : instanceType.leaves().stream().map(this::eClass).toList());
      classes.put(instanceType, complex);
    }
    return complex;
  }

  /** A select's class is a supertype of its entities, so that OCL lets one be cast to the other. */
  public EClass eClass(NamedType type) {
    EClass eClass = classes.get(type);
    if (eClass == null) {
      eClass = newClass(type.name());
      classes.put(type, eClass);
      types.put(eClass, type);
      if (type instanceof Entity entity) {
        Schema schema =
            schemas.stream()
                .filter(candidate -> candidate.type(entity.name()) == entity)
                .findFirst()
                .orElseThrow();
        for (NamedType above : schema.types()) {
          if (entity.supertypes().contains(above)
              || above instanceof SelectType select && select.entities().contains(entity)) {
            eClass.getESuperTypes().add(eClass(above));
          }
        }
      }
      eClass.getESuperTypes().add(root);
    }
    return eClass;
  }

  /** On a select, the attribute of any of its entities; for the others it reads as null. */
  @Nullable EStructuralFeature feature(EClassifier owner, String name) {
    List<Attribute> found =
        members(owner).stream()
            .map(entity -> entity.attribute(name))
            .filter(Objects::nonNull)
            .toList();
    return found.isEmpty()
        ? null
        : features.computeIfAbsent(
            List.of(owner, found.get(0)), key -> newFeature((EClass) owner, found.get(0)));
  }

  List<String> attributeNames(EClassifier owner) {
    return members(owner).stream()
        .flatMap(entity -> entity.lineage().stream())
        .flatMap(entity -> entity.attributes().stream())
        .map(Attribute::name)
        .toList();
  }

  private List<Entity> members(EClassifier owner) {
    NamedType type = types.get(owner);
    return type instanceof SelectType select
        ? select.entities()
        : type instanceof Entity entity ? List.of(entity) : List.of();
  }

  private EStructuralFeature newFeature(EClass owner, Attribute attribute) {
    Type type = attribute.type().underlying();
    EClassifier eType =
        classifier(
            type instanceof AggregateType aggregate ? aggregate.element().underlying() : type);
    EStructuralFeature feature =
        eType instanceof EClass ? ECORE.createEReference() : ECORE.createEAttribute();
    feature.setName(attribute.name());
    feature.setEType(eType);
    if (type instanceof AggregateType aggregate) {
      feature.setUpperBound(-1);
      feature.setOrdered(aggregate.isOrdered());
      feature.setUnique(aggregate.forbidsDuplicates());
    }
    owner.getEStructuralFeatures().add(feature);
    attributes.put(feature, attribute);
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
