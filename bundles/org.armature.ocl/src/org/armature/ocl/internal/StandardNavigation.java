package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.ocl.OclLevel;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.armature.schema.data.Values;
import org.armature.validation.rules.UniqueCheck;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EParameter;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.ocl.Environment;
import org.eclipse.ocl.ecore.CallOperationAction;
import org.eclipse.ocl.ecore.Constraint;
import org.eclipse.ocl.ecore.EcoreEnvironment;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.SendSignalAction;
import org.jspecify.annotations.Nullable;

/** Looks names up in {@link StandardTypes}, and navigates by them. */
public final class StandardNavigation extends InstanceNavigation {
  private final StandardTypes types;
  private final Map<String, String> hints = new HashMap<>();
  private List<OclLevel> scopes = List.of();

  public StandardNavigation(List<Schema> schemas) {
    super(new EPackageRegistryImpl());
    types =
        new StandardTypes(
            schemas,
            EcoreEnvironmentFactory.INSTANCE
                .createEnvironment()
                .getOCLStandardLibrary()
                .getOclAny());
  }

  public StandardTypes types() {
    return types;
  }

  public void use(List<OclLevel> data) {
    scopes = data;
  }

  /** For each name that was looked up in vain, the suggestion to end a message with. */
  public Map<String, String> hints() {
    return hints;
  }

  public OclLevel scopeOf(Entity entity) {
    return scopes.stream()
        .filter(scope -> scope.schema().entity(entity.name()) == entity)
        .findFirst()
        .orElseThrow();
  }

  @Override
  @Nullable Object navigate(Object target, EStructuralFeature feature) {
    Instance instance = (Instance) target;
    Attribute declared = types.attribute(feature);
    if (declared == null) {
      return instance.name();
    }
    Attribute attribute =
        instance.type().is(declared.owner())
            ? declared
            : instance.type().leaves().stream()
                .map(leaf -> leaf.attribute(declared.name()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    Object value =
        attribute == null
            ? instance.type().isKnown() ? null : Values.Marker.UNREADABLE
            : valueOf(instance, attribute);
    boolean logical = feature.getEType() == EcorePackage.Literals.EBOOLEAN_OBJECT;
    if (feature.isMany() && !(value instanceof Values.Marker)) {
      return collection(feature, Values.elements(value), member -> convert(member, logical));
    }
    return convert(value, logical);
  }

  private @Nullable Object valueOf(Instance instance, Attribute attribute) {
    Slot slot = instance.type().slot(attribute);
    if (attribute.kind() == Attribute.Kind.INVERSE) {
      List<Instance> users = users(instance, attribute);
      return attribute.type() instanceof AggregateType
          ? users.toArray()
          : users.stream().findFirst().orElse(null);
    } else if (attribute.kind() == Attribute.Kind.DERIVED || slot != null && slot.derived()) {
      UniqueCheck.Reader derived = scopeOf(attribute.owner()).derived();
      if (derived == null) {
        throw new IllegalStateException(attribute + " is derived, and its schema is not at hand");
      }
      return derived.read(instance, attribute);
    }
    return read(instance, slot);
  }

  private List<Instance> users(Instance instance, Attribute inverse) {
    Referrers referrers = scopeOf(inverse.owner()).check().get().referrers();
    Type user =
        inverse.type() instanceof AggregateType aggregate ? aggregate.element() : inverse.type();
    List<Instance> users = new ArrayList<>();
    for (int entry = referrers.start(instance); entry < referrers.end(instance); entry++) {
      Instance source = referrers.source(entry);
      Slot slot = source.type().slot(referrers.slot(entry));
      if (slot != null
          && slot.attribute() == Objects.requireNonNull(inverse.inverseOf()).root()
          && source.type().is((Entity) user)) {
        users.add(source);
      }
    }
    return users;
  }

  private @Nullable Object convert(@Nullable Object value, boolean logical) {
    if (value instanceof Values.Marker) {
      return invalid();
    } else if (value instanceof Values.Typed typed) {
      boolean truth =
          scopes.stream()
              .map(scope -> scope.schema().type(typed.type()))
              .anyMatch(type -> type != null && type.underlying() instanceof SimpleType);
      return convert(typed.value(), truth);
    } else if (value instanceof Symbol symbol) {
      return logical ? truth(symbol) : symbol.toString();
    } else if (Values.isAggregate(value)) {
      List<@Nullable Object> sequence = new ArrayList<>();
      Values.elements(value).forEach(member -> sequence.add(convert(member, logical)));
      return sequence;
    }
    return value instanceof Values.Binary binary ? binary.digits() : narrowed(value);
  }

  @Override
  @Nullable EClass classOf(@Nullable Object object) {
    return object instanceof Instance instance ? types.eClass(instance.type()) : null;
  }

  @Override
  public Environment<
          EPackage,
          EClassifier,
          EOperation,
          EStructuralFeature,
          EEnumLiteral,
          EParameter,
          EObject,
          CallOperationAction,
          SendSignalAction,
          Constraint,
          EClass,
          EObject>
      createEnvironment() {
    return new Lookup();
  }

  @Override
  public Environment<
          EPackage,
          EClassifier,
          EOperation,
          EStructuralFeature,
          EEnumLiteral,
          EParameter,
          EObject,
          CallOperationAction,
          SendSignalAction,
          Constraint,
          EClass,
          EObject>
      createEnvironment(
          Environment<
                  EPackage,
                  EClassifier,
                  EOperation,
                  EStructuralFeature,
                  EEnumLiteral,
                  EParameter,
                  EObject,
                  CallOperationAction,
                  SendSignalAction,
                  Constraint,
                  EClass,
                  EObject>
              parent) {
    return new Lookup(parent);
  }

  private final class Lookup extends EcoreEnvironment {
    Lookup() {
      super(StandardNavigation.this, null);
    }

    Lookup(
        Environment<
                EPackage,
                EClassifier,
                EOperation,
                EStructuralFeature,
                EEnumLiteral,
                EParameter,
                EObject,
                CallOperationAction,
                SendSignalAction,
                Constraint,
                EClass,
                EObject>
            parent) {
      super(parent);
    }

    @Override
    public @Nullable EClassifier lookupClassifier(List<String> names) {
      String name = names.get(names.size() - 1);
      Entity entity = types.entity(name);
      if (entity == null && Character.isUpperCase(name.charAt(0))) {
        hints.putIfAbsent(name, Names.suggestion(name, types.entityNames()));
      }
      return entity == null ? null : types.eClass(entity);
    }

    @Override
    public @Nullable EStructuralFeature lookupProperty(@Nullable EClassifier owner, String name) {
      EStructuralFeature feature = owner == null ? null : types.feature(owner, name);
      if (feature == null && owner != null && hints.getOrDefault(name, "").isEmpty()) {
        hints.put(name, Names.suggestion(name, types.attributeNames(owner)));
      }
      return feature != null ? feature : super.lookupProperty(owner, name);
    }
  }
}
