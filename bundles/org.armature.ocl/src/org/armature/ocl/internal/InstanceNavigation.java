package org.armature.ocl.internal;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.ocl.OclLevel;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.schema.data.Values;
import org.armature.validation.rules.UniqueCheck;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage.Literals;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.ocl.Environment;
import org.eclipse.ocl.EvaluationEnvironment;
import org.eclipse.ocl.ecore.EcoreEnvironment;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.EcoreEvaluationEnvironment;
import org.eclipse.ocl.expressions.CollectionKind;
import org.eclipse.ocl.expressions.OCLExpression;
import org.eclipse.ocl.util.CollectionUtil;
import org.jspecify.annotations.Nullable;

/**
 * Lets Eclipse OCL navigate instances as if they were objects of {@link SchemaClasses}, so that a
 * population needs no second copy. A faulty value reads as invalid, which is UNKNOWN.
 */
final class InstanceNavigation extends EcoreEnvironmentFactory {
  private final SchemaClasses classes;
  private final Derivation bundled;
  private final EcoreEnvironment environment;
  private final Extents extents = new Extents();
  private List<OclLevel> levels = List.of();
  private @Nullable ValueTrail trail;
  private boolean knownOnly;

  /** Works out an attribute that a bundled schema derives. */
  interface Derivation {
    @Nullable Object valueOf(Instance instance, Attribute attribute);
  }

  InstanceNavigation(SchemaClasses classes, Derivation bundled) {
    super(new EPackageRegistryImpl());
    this.classes = classes;
    this.bundled = bundled;
    environment = (EcoreEnvironment) createEnvironment();
  }

  @SuppressWarnings("restriction")
  static Object invalid() {
    return org.eclipse.ocl.ecore.internal.OCLStandardLibraryImpl.INVALID;
  }

  void use(List<OclLevel> populations) {
    levels = populations;
    extents.known.clear();
  }

  /**
   * Gives null or OCL's invalid for an undefined result.
   *
   * @param ecoreObjectsOnly whether an instance of no known entity, for which Ecore has no object,
   *     reads as a faulty value
   */
  @Nullable Object evaluate(
      OCLExpression<EClassifier> expression,
      @Nullable Object self,
      @Nullable ValueTrail observer,
      boolean ecoreObjectsOnly) {
    var variables = createEvaluationEnvironment();
    variables.add(Environment.SELF_VARIABLE_NAME, self);
    // A derived attribute starts one evaluation within another.
    ValueTrail outerTrail = trail;
    boolean outerKnownOnly = knownOnly;
    trail = observer;
    knownOnly = ecoreObjectsOnly;
    try {
      // Not through OCL.evaluate, which would log a failure and pass it off as an undefined result.
      return expression.accept(createEvaluationVisitor(environment, variables, extents));
    } finally {
      trail = outerTrail;
      knownOnly = outerKnownOnly;
    }
  }

  private OclLevel levelOf(NamedType type) {
    return levels.get(classes.schemas().indexOf(OclNames.schemaOf(type, classes.schemas())));
  }

  private @Nullable Object valueOf(Instance instance, Attribute declared) {
    if (classes.isBacklink(declared)) {
      return users(instance, declared).stream().distinct().toArray();
    }
    Attribute attribute =
        instance.type().is(declared.owner())
            ? declared
            : instance.type().leaves().stream()
                .map(leaf -> leaf.attribute(declared.name()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    if (attribute == null) {
      return instance.type().isKnown() ? null : Values.Marker.UNREADABLE;
    }
    Slot slot = instance.type().slot(attribute);
    if (attribute.kind() == Attribute.Kind.INVERSE) {
      List<Instance> users = users(instance, attribute);
      return attribute.type() instanceof AggregateType
          ? users.toArray()
          : users.stream().findFirst().orElse(null);
    } else if (attribute.kind() == Attribute.Kind.DERIVED || slot != null && slot.derived()) {
      UniqueCheck.Reader derived = levelOf(attribute.owner()).derived();
      return derived == null
          ? bundled.valueOf(instance, attribute)
          : derived.read(instance, attribute);
    } else if (trail != null) {
      trail.read(instance, slot);
    }
    return instance.get(slot);
  }

  private List<Instance> users(Instance instance, Attribute inverse) {
    Referrers referrers = levelOf(inverse.owner()).check().get().referrers();
    Type user =
        inverse.type() instanceof AggregateType aggregate ? aggregate.element() : inverse.type();
    return referrers.users(instance, (Entity) user, Objects.requireNonNull(inverse.inverseOf()));
  }

  /** The value of a feature, with an aggregate as the kind of collection that it calls for. */
  private @Nullable Object convert(@Nullable Object value, EStructuralFeature feature) {
    if (!feature.isMany() || value instanceof Values.Marker) {
      return convert(value, feature.getEType());
    }
    Collection<@Nullable Object> collection =
        CollectionUtil.createNewCollection(
            CollectionKind.getKind(feature.isOrdered(), feature.isUnique()));
    for (Object member : Values.elements(value)) {
      collection.add(convert(member, feature.getEType()));
    }
    return collection;
  }

  private @Nullable Object convert(@Nullable Object value, EClassifier type) {
    if (value instanceof Values.Marker
        || knownOnly && value instanceof Instance other && other.type().entities().isEmpty()) {
      return invalid();
    } else if (value instanceof Values.Typed typed && type != Literals.EJAVA_OBJECT) {
      return convert(typed.value(), isSimple(typed) ? Literals.EBOOLEAN_OBJECT : Literals.ESTRING);
    } else if (value instanceof Symbol symbol) {
      Boolean truth = symbol == Symbol.UNKNOWN ? null : Boolean.valueOf(symbol == Symbol.TRUE);
      return type == Literals.EBOOLEAN_OBJECT ? truth : symbol.toString();
    } else if (Values.isAggregate(value)) {
      List<@Nullable Object> sequence = new ArrayList<>();
      Values.elements(value).forEach(member -> sequence.add(convert(member, type)));
      return sequence;
    } else if (value instanceof Long integer && integer == integer.intValue()) {
      // OCL finds 1 in a collection only if both are of the same Java class.
      return integer.intValue();
    }
    return value instanceof Values.Binary binary ? binary.digits() : value;
  }

  /** A symbol of a simple type is a logical, and any other is an enumeration item. */
  private boolean isSimple(Values.Typed typed) {
    for (Schema schema : classes.schemas()) {
      NamedType type = schema.type(typed.type());
      if (type != null && type.underlying() instanceof SimpleType) {
        return true;
      }
    }
    return false;
  }

  @Override
  public EcoreEvaluationEnvironment createEvaluationEnvironment() {
    return new Navigator();
  }

  @Override
  public EcoreEvaluationEnvironment createEvaluationEnvironment(
      EvaluationEnvironment<EClassifier, EOperation, EStructuralFeature, EClass, EObject> parent) {
    return new Navigator((EcoreEvaluationEnvironment) parent);
  }

  private final class Navigator extends EcoreEvaluationEnvironment {
    Navigator() {
      super(InstanceNavigation.this);
    }

    Navigator(EcoreEvaluationEnvironment parent) {
      super(parent);
    }

    @Override
    public @Nullable Object navigateProperty(
        EStructuralFeature feature, List<?> qualifiers, Object target) {
      if (target instanceof Instance instance) {
        Attribute attribute = classes.attribute(feature);
        return attribute == null ? instance.name() : convert(valueOf(instance, attribute), feature);
      }
      return target instanceof Values.Typed typed
          ? convert(typed.value(), feature)
          : super.navigateProperty(feature, qualifiers, target);
    }

    @Override
    public Object callOperation(
        EOperation operation, int opcode, Object source, Object[] arguments) {
      Attribute tested = classes.attribute(operation);
      if (tested == null) {
        return super.callOperation(operation, opcode, source, arguments);
      }
      Object value =
          source instanceof Instance instance
              ? valueOf(instance, tested)
              : Values.Marker.UNREADABLE;
      return value instanceof Values.Marker ? invalid() : Boolean.valueOf(value != null);
    }

    @Override
    public boolean isKindOf(Object object, EClassifier classifier) {
      NamedType type = classes.type(classifier);
      if (type != null) {
        return object instanceof Instance instance
            ? OclTypes.is(instance.type(), type)
            : OclTypes.isBasedOn(exactType(object, type), type);
      }
      // OCL itself takes only an integer of 32 bits for a Real.
      return object instanceof Number && classifier.getInstanceClass() == Double.class
          || super.isKindOf(object, classifier);
    }

    @Override
    public boolean isTypeOf(Object object, EClassifier classifier) {
      NamedType type = classes.type(classifier);
      return type == null ? super.isTypeOf(object, classifier) : exactType(object, type) == type;
    }

    /** An instance's one entity, or a typed value's type in the schema of the wanted one. */
    private @Nullable NamedType exactType(Object object, NamedType wanted) {
      if (object instanceof Instance instance && instance.type().leaves().size() == 1) {
        return instance.type().leaves().get(0);
      }
      return object instanceof Values.Typed typed
          ? levelOf(wanted).schema().type(typed.type())
          : null;
    }
  }

  /** What {@code allInstances()} gives. OCL declares them EObjects, but never relies on it. */
  private final class Extents extends AbstractMap<EClass, Set<EObject>> {
    private final Map<NamedType, List<Instance>> known = new IdentityHashMap<>();

    @Override
    @SuppressWarnings("unchecked")
    public Set<EObject> get(Object eClass) {
      NamedType type = classes.type((EClass) eClass);
      Set<?> extent =
          new LinkedHashSet<>(type == null ? List.of() : known.computeIfAbsent(type, this::find));
      return (Set<EObject>) extent;
    }

    private List<Instance> find(NamedType type) {
      Population population = levelOf(type).check().get().population();
      return type instanceof SelectType select
          ? population.instances().stream().filter(other -> select.selects(other.type())).toList()
          : population.instancesOf((Entity) type);
    }

    @Override
    public Set<Entry<EClass, Set<EObject>>> entrySet() {
      return Set.of();
    }
  }
}
