package org.armature.schema.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.SubtypeConstraint;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dictionary of a metamodel that follows the conventions of {@link EcoreExport}. Where an
 * annotation and Ecore disagree, Ecore wins. It reads no widths, no defined type that lacks a
 * classifier (but for an aggregate whose carrier names its schema), and of subtype constraints only
 * one ONEOF each.
 */
public final class EcoreImport {
  static final String REDECLARED = ExpressDetail.SOURCE + ":redeclared";
  static final String DERIVE = "DERIVE ";
  static final String REQUIRED = "REQUIRED ";
  static final String RENAMED = " RENAMED ";
  static final String SUBTYPES = ExpressDetail.SOURCE + ":subtypes";

  /** The key of a SUPERTYPE OF clause, which has no name, among {@link #SUBTYPES}. */
  static final String UNNAMED = "SUPERTYPE OF";

  private final Map<EClassifier, NamedType> types = new LinkedHashMap<>();
  private final Map<String, NamedType> byName = new HashMap<>();

  /** What can implement a select: an entity, another select, or the carrier of a typed value. */
  private final Map<String, EClass> classes = new HashMap<>();

  private EcoreImport() {}

  /** The declarations in the packages, complete but for their rules. */
  public static List<NamedType> read(List<EPackage> packages) {
    EcoreImport reader = new EcoreImport();
    for (EPackage ePackage : packages) {
      for (EClassifier classifier : ePackage.getEClassifiers()) {
        reader.declare(classifier);
      }
    }
    for (Map.Entry<EClassifier, NamedType> each : reader.types.entrySet()) {
      reader.define(each.getValue(), each.getKey());
    }
    reader.addUnlistedMembers();
    reader.linkAttributes();
    return List.copyOf(reader.types.values());
  }

  private void declare(EClassifier classifier) {
    String carried = ExpressDetail.TYPED.of(classifier);
    if (carried != null && ExpressDetail.SCHEMA.of(classifier) == null) {
      classes.put(carried, (EClass) classifier);
    } else if (!ExpressDetail.ROW.isSet(classifier)) {
      String module = ExpressDetail.SCHEMA.required(classifier);
      NamedType type =
          carried != null ? new DefinedType(carried, module) : newType(classifier, module);
      type.document(new Documentation(classifier));
      types.put(classifier, type);
      byName.put(type.name(), type);
      if (classifier instanceof EClass eClass) {
        classes.put(type.name(), eClass);
      }
    }
  }

  private static NamedType newType(EClassifier classifier, String module) {
    String name = ExpressDetail.naming(classifier).required(classifier);
    if (classifier instanceof EClass eClass) {
      return eClass.isInterface() ? new SelectType(name, module) : new Entity(name, module);
    }
    return classifier instanceof EEnum
        ? new EnumerationType(name, module)
        : new DefinedType(name, module);
  }

  private record Documentation(EModelElement element) implements Supplier<String> {
    @Override
    public String get() {
      return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
    }
  }

  private void define(NamedType type, EClassifier classifier) {
    String basedOn = ExpressDetail.BASED_ON.of(classifier);
    if (type instanceof Entity entity) {
      define(entity, (EClass) classifier);
    } else if (type instanceof DefinedType defined && classifier instanceof EClass carrier) {
      defined.setBase(FeatureTypes.read(Metamodel.content(carrier), types));
    } else if (type instanceof DefinedType defined) {
      NamedType base = byName.get(basedOn);
      defined.setBase(base != null ? base : FeatureTypes.simple(classifier, basedOn));
    } else if (type instanceof SelectType select) {
      for (String name : list(ExpressDetail.MEMBERS.of(classifier))) {
        if (named(name) instanceof SelectType || covers(select, name)) {
          select.members().declared().add(named(name));
        }
      }
      select.setEntitiesOnly(ExpressDetail.GENERIC_ENTITY.isSet(classifier));
      select.members().setExtensible(ExpressDetail.EXTENSIBLE.isSet(classifier));
      if (basedOn != null) {
        select.members().setBasedOn(((SelectType) named(basedOn)).members());
      }
    } else if (type instanceof EnumerationType enumeration) {
      for (String item : list(ExpressDetail.MEMBERS.of(classifier))) {
        if (((EEnum) classifier).getEEnumLiteral(item) != null) {
          enumeration.members().declared().add(Symbol.of(item));
        }
      }
      enumeration.members().setExtensible(ExpressDetail.EXTENSIBLE.isSet(classifier));
      if (basedOn != null) {
        enumeration.members().setBasedOn(((EnumerationType) named(basedOn)).members());
      }
    }
  }

  private void define(Entity entity, EClass eClass) {
    entity.setAbstract(eClass.isAbstract());
    entity.setVariesByEdition(ExpressDetail.VARIES_BY_EDITION.isSet(eClass));
    for (String name : list(ExpressDetail.SUPERTYPES.of(eClass))) {
      entity.addSupertype((Entity) named(name));
    }
    for (EClass supertype : eClass.getESuperTypes()) {
      if (types.get(supertype) instanceof Entity above && !entity.supertypes().contains(above)) {
        entity.addSupertype(above);
      }
    }
    for (EStructuralFeature feature : eClass.getEStructuralFeatures()) {
      entity.attributes().add(attribute(entity, feature));
    }
    for (Map.Entry<String, String> constraint : details(eClass, SUBTYPES)) {
      String text = constraint.getValue();
      List<SubtypeConstraint.Term> subtypes = new ArrayList<>();
      for (String name : list(text.substring("ONEOF (".length(), text.length() - 1))) {
        subtypes.add(new SubtypeConstraint.Subtype((Entity) named(name)));
      }
      String name = constraint.getKey().equals(UNNAMED) ? null : constraint.getKey();
      SubtypeConstraint.Term oneOf =
          new SubtypeConstraint.Combination(SubtypeConstraint.Operator.ONEOF, subtypes);
      entity.subtypeConstraints().add(new SubtypeConstraint(name, oneOf, List.of()));
    }
  }

  private Attribute attribute(Entity entity, EStructuralFeature feature) {
    Attribute.Kind kind = Attribute.Kind.EXPLICIT;
    boolean required = feature.isRequired() || ExpressDetail.REQUIRED.isSet(feature);
    boolean optional = !required && (!feature.isMany() || feature.isUnsettable());
    if (feature.isDerived()) {
      boolean inverse = ExpressDetail.INVERSE_OF.of(feature) != null;
      kind = inverse ? Attribute.Kind.INVERSE : Attribute.Kind.DERIVED;
      optional = false;
    }
    Type type = FeatureTypes.read(feature, types);
    Attribute attribute =
        new Attribute(entity, EcoreNames.attribute(feature), kind, type, optional);
    attribute.document(new Documentation(feature));
    return attribute;
  }

  /** Adds each literal and each implementing class that no annotation has accounted for. */
  private void addUnlistedMembers() {
    Map<String, String> alphabetical = new TreeMap<>();
    for (String name : classes.keySet()) {
      alphabetical.put(Names.lower(name), name);
    }
    for (String name : alphabetical.values()) {
      for (EClass supertype : classOf(named(name)).getESuperTypes()) {
        if (types.get(supertype) instanceof SelectType select && !lists(select, name)) {
          select.members().declared().add(named(name));
        }
      }
    }
    for (Map.Entry<EClassifier, NamedType> each : types.entrySet()) {
      if (each.getValue() instanceof EnumerationType enumeration) {
        Set<Symbol> listed = enumeration.members().all();
        for (EEnumLiteral literal : ((EEnum) each.getKey()).getELiterals()) {
          if (!listed.contains(Symbol.of(literal.getName()))) {
            enumeration.members().declared().add(Symbol.of(literal.getName()));
          }
        }
      }
    }
  }

  private boolean lists(SelectType select, String name) {
    for (NamedType member : select.members().all()) {
      if (covers(member, name)) {
        return true;
      }
    }
    return false;
  }

  private boolean covers(NamedType type, String name) {
    EClass eClass = classes.get(name);
    return eClass != null && classOf(type).isSuperTypeOf(eClass);
  }

  /** Supertypes come first, since a redeclaration builds on theirs. */
  private void linkAttributes() {
    Set<Entity> linked = new HashSet<>();
    for (NamedType type : types.values()) {
      for (Entity entity : type instanceof Entity own ? own.lineage() : List.<Entity>of()) {
        if (linked.add(entity)) {
          link(entity, classOf(entity));
        }
      }
    }
  }

  private void link(Entity entity, EClass eClass) {
    for (EStructuralFeature feature : eClass.getEStructuralFeatures()) {
      String role = ExpressDetail.INVERSE_OF.of(feature);
      if (role != null) {
        String[] names = role.split("\\.");
        find(entity, EcoreNames.attribute(feature))
            .setInverseOf(find((Entity) named(names[0]), names[1]));
      }
    }
    for (Map.Entry<String, String> change : details(eClass, REDECLARED)) {
      String[] names = change.getKey().split(RENAMED);
      Attribute inherited = find(entity, names[0]);
      entity
          .attributes()
          .add(redeclare(entity, inherited, names[names.length - 1], change.getValue()));
    }
  }

  private Attribute redeclare(Entity entity, Attribute inherited, String name, String change) {
    boolean derived = change.startsWith(DERIVE);
    boolean required = derived || change.startsWith(REQUIRED);
    Type type = parse(required ? change.substring(change.indexOf(' ') + 1) : change);
    if (inherited.type() instanceof AggregateType aggregate && !(type instanceof AggregateType)) {
      type = aggregate.withElement(type);
    }
    Attribute.Kind kind = derived ? Attribute.Kind.DERIVED : inherited.kind();
    Attribute narrowed =
        new Attribute(entity, name, kind, type, inherited.isOptional() && !required);
    narrowed.setRedeclared(inherited);
    narrowed.document(inherited::documentation);
    if (inherited.inverseOf() != null) {
      narrowed.setInverseOf(inherited.inverseOf());
    }
    return narrowed;
  }

  private Type parse(String text) {
    int bounds = text.indexOf(" [");
    if (bounds < 0) {
      boolean builtIn = text.equals(Names.upper(text));
      return builtIn ? SimpleType.of(SimpleType.Kind.valueOf(text)) : named(text);
    }
    int colon = text.indexOf(':');
    int end = text.indexOf("] OF ");
    String upper = text.substring(colon + 1, end);
    return new AggregateType(
        AggregateType.Kind.valueOf(text.substring(0, bounds)),
        parse(text.substring(end + "] OF ".length())),
        Integer.parseInt(text.substring(bounds + 2, colon)),
        upper.equals("?") ? AggregateType.UNBOUNDED : Integer.parseInt(upper),
        false,
        false);
  }

  private NamedType named(String name) {
    return found(byName.get(name), name);
  }

  private EClass classOf(NamedType type) {
    return found(classes.get(type.name()), type.name());
  }

  private static Attribute find(Entity entity, String name) {
    return found(entity.attribute(name), name);
  }

  private static <T> T found(@Nullable T element, String name) {
    if (element == null) {
      throw new IllegalArgumentException("an annotation names " + name + ", which is not declared");
    }
    return element;
  }

  private static List<String> list(@Nullable String text) {
    return text == null || text.isEmpty() ? List.of() : List.of(text.replace(" ", "").split(","));
  }

  private static List<Map.Entry<String, String>> details(EClass eClass, String source) {
    EAnnotation annotation = eClass.getEAnnotation(source);
    return annotation == null ? List.of() : annotation.getDetails();
  }
}
