package org.armature.schema.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.SubtypeConstraint;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Reads the dictionary of a metamodel that follows the conventions of {@link EcoreExport}. It
 * understands the declarations that the bundled modules use: no widths, ARRAYs or renaming, and
 * subtype constraints that are one ONEOF.
 */
public final class EcoreImport {
  private static final String OPTIONAL = "OPTIONAL ";
  private static final String DERIVE = "DERIVE ";

  private final Map<String, NamedType> types = new LinkedHashMap<>();
  private final Map<NamedType, EClassifier> sources = new LinkedHashMap<>();

  private EcoreImport() {}

  /** The declarations in the packages, complete but for their rules. */
  public static List<NamedType> read(List<EPackage> packages) {
    EcoreImport reader = new EcoreImport();
    for (EPackage ePackage : packages) {
      for (EClassifier classifier : ePackage.getEClassifiers()) {
        reader.declare(classifier);
      }
    }
    for (Map.Entry<NamedType, EClassifier> source : reader.sources.entrySet()) {
      reader.define(source.getKey(), source.getValue());
    }
    for (Map.Entry<NamedType, EClassifier> source : reader.sources.entrySet()) {
      if (source.getKey() instanceof Entity entity) {
        reader.link(entity, (EClass) source.getValue());
      }
    }
    return List.copyOf(reader.types.values());
  }

  private void declare(EClassifier classifier) {
    String entity = ExpressAnnotations.detail(classifier, ExpressAnnotations.ENTITY);
    String name =
        entity != null ? entity : ExpressAnnotations.detail(classifier, ExpressAnnotations.TYPE);
    if (name == null) {
      return;
    }
    String module = ExpressAnnotations.required(classifier, ExpressAnnotations.SCHEMA);
    NamedType type;
    if (classifier instanceof EClass) {
      type = entity != null ? new Entity(name, module) : new SelectType(name, module);
    } else {
      type =
          classifier instanceof EEnum
              ? new EnumerationType(name, module)
              : new DefinedType(name, module);
    }
    type.document(new Documentation(classifier));
    types.put(name, type);
    sources.put(type, classifier);
  }

  private record Documentation(EModelElement element) implements Supplier<String> {
    @Override
    public String get() {
      return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
    }
  }

  private void define(NamedType type, EClassifier classifier) {
    String base = ExpressAnnotations.detail(classifier, ExpressAnnotations.BASED_ON);
    boolean extensible =
        ExpressAnnotations.detail(classifier, ExpressAnnotations.EXTENSIBLE) != null;
    if (type instanceof Entity entity) {
      define(entity, (EClass) classifier);
    } else if (type instanceof DefinedType defined) {
      defined.setBase(
          type(ExpressAnnotations.required(classifier, ExpressAnnotations.DECLARATION)));
    } else if (type instanceof SelectType select) {
      for (String member :
          list(ExpressAnnotations.required(classifier, ExpressAnnotations.MEMBERS))) {
        select.members().declared().add(named(member));
      }
      select.members().setExtensible(extensible);
      if (base != null) {
        select.members().setBasedOn(((SelectType) named(base)).members());
      }
    } else if (type instanceof EnumerationType enumeration) {
      for (String item :
          list(ExpressAnnotations.required(classifier, ExpressAnnotations.MEMBERS))) {
        enumeration.members().declared().add(Symbol.of(item));
      }
      enumeration.members().setExtensible(extensible);
      if (base != null) {
        enumeration.members().setBasedOn(((EnumerationType) named(base)).members());
      }
    }
  }

  private void define(Entity entity, EClass eClass) {
    entity.setAbstract(eClass.isAbstract());
    entity.setVariesByEdition(ExpressAnnotations.detail(eClass, ExpressAnnotations.VARIES) != null);
    for (EClass supertype : eClass.getESuperTypes()) {
      String name = ExpressAnnotations.detail(supertype, ExpressAnnotations.ENTITY);
      if (name != null) {
        entity.addSupertype((Entity) named(name));
      }
    }
    for (EStructuralFeature feature : eClass.getEStructuralFeatures()) {
      Attribute.Kind kind =
          ExpressAnnotations.detail(feature, ExpressAnnotations.INVERSE_OF) == null
              ? Attribute.Kind.EXPLICIT
              : Attribute.Kind.INVERSE;
      add(
              entity,
              ExpressAnnotations.required(feature, ExpressAnnotations.ATTRIBUTE),
              kind,
              ExpressAnnotations.required(feature, ExpressAnnotations.DECLARATION))
          .document(new Documentation(feature));
    }
    for (Map.Entry<String, String> constraint : details(eClass, ExpressAnnotations.SUBTYPES)) {
      String text = constraint.getValue();
      List<SubtypeConstraint.Term> subtypes = new ArrayList<>();
      for (String name : list(text.substring("ONEOF (".length(), text.length() - 1))) {
        subtypes.add(new SubtypeConstraint.Subtype((Entity) named(name)));
      }
      String name =
          constraint.getKey().equals(ExpressAnnotations.UNNAMED) ? null : constraint.getKey();
      entity
          .subtypeConstraints()
          .add(
              new SubtypeConstraint(
                  name,
                  new SubtypeConstraint.Combination(SubtypeConstraint.Operator.ONEOF, subtypes),
                  List.of()));
    }
  }

  /** Resolves what refers to other entities' attributes. Supertypes stand first in the model. */
  private void link(Entity entity, EClass eClass) {
    for (EStructuralFeature feature : eClass.getEStructuralFeatures()) {
      String role = ExpressAnnotations.detail(feature, ExpressAnnotations.INVERSE_OF);
      if (role != null) {
        int dot = role.indexOf('.');
        attribute(entity, ExpressAnnotations.required(feature, ExpressAnnotations.ATTRIBUTE))
            .setInverseOf(
                attribute((Entity) named(role.substring(0, dot)), role.substring(dot + 1)));
      }
    }
    for (Map.Entry<String, String> redeclaration : details(eClass, ExpressAnnotations.REDECLARED)) {
      Attribute inherited = attribute(entity, redeclaration.getKey());
      String declaration = redeclaration.getValue();
      Attribute narrowed =
          declaration.startsWith(DERIVE)
              ? add(
                  entity,
                  inherited.name(),
                  Attribute.Kind.DERIVED,
                  declaration.substring(DERIVE.length()))
              : add(entity, inherited.name(), inherited.kind(), declaration);
      narrowed.setRedeclared(inherited);
      narrowed.document(inherited::documentation);
      if (inherited.inverseOf() != null) {
        narrowed.setInverseOf(inherited.inverseOf());
      }
    }
  }

  private Attribute add(Entity entity, String name, Attribute.Kind kind, String declaration) {
    boolean optional = declaration.startsWith(OPTIONAL);
    Attribute attribute =
        new Attribute(
            entity,
            name,
            kind,
            type(declaration.substring(optional ? OPTIONAL.length() : 0)),
            optional);
    entity.attributes().add(attribute);
    return attribute;
  }

  private Type type(String text) {
    int bounds = text.indexOf(" [");
    if (bounds < 0) {
      NamedType named = types.get(text);
      return named != null ? named : SimpleType.of(SimpleType.Kind.valueOf(text));
    }
    int colon = text.indexOf(':');
    int end = text.indexOf("] OF ");
    String upper = text.substring(colon + 1, end);
    return new AggregateType(
        AggregateType.Kind.valueOf(text.substring(0, bounds)),
        type(text.substring(end + "] OF ".length())),
        Integer.parseInt(text.substring(bounds + 2, colon)),
        upper.equals("?") ? AggregateType.UNBOUNDED : Integer.parseInt(upper),
        false,
        false);
  }

  private NamedType named(String name) {
    return Objects.requireNonNull(types.get(name), name);
  }

  private static Attribute attribute(Entity entity, String name) {
    return Objects.requireNonNull(entity.attribute(name), name);
  }

  private static List<String> list(String text) {
    return text.isEmpty() ? List.of() : List.of(text.replace(" ", "").split(","));
  }

  private static List<Map.Entry<String, String>> details(EClass eClass, String source) {
    EAnnotation annotation = eClass.getEAnnotation(source);
    return annotation == null ? List.of() : annotation.getDetails();
  }
}
