package org.armature.schema.ecore;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.schema.internal.FeatureValues;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/**
 * A population as objects of its schema's classes. What such objects cannot hold stays behind, so
 * that the way back loses nothing: instances with no object, and {@link #remainders}.
 */
public final class Binding {
  /**
   * A value that its feature holds only in part, or not at all: one of the wrong type, a reference
   * to an instance with no object, an integer in a real's place.
   *
   * @param seen what the feature gives back. While it still does, the instance's value stands.
   */
  public record Remainder(Instance instance, Slot slot, @Nullable Object seen) {}

  private final Metamodel metamodel;
  private final UnaryOperator<String> strings;
  private final Map<Instance, EObject> objects = new IdentityHashMap<>();
  private final Map<EObject, Instance> instances = new IdentityHashMap<>();
  private final Map<InstanceType, Boolean> bindable = new IdentityHashMap<>();
  private final List<EObject> looseValues = new ArrayList<>();
  private final List<Remainder> remainders = new ArrayList<>();

  /**
   * @param filled the instances whose objects get their values; the others' objects stay empty
   * @param strings replaces what the objects' container cannot store in a string
   */
  public Binding(Population population, List<Instance> filled, UnaryOperator<String> strings) {
    metamodel = Metamodel.of(population.schema());
    this.strings = strings;
    for (Instance instance : population.instances()) {
      if (bindable.computeIfAbsent(instance.type(), this::isBindable)) {
        EObject object = EcoreUtil.create(metamodel.eClass(instance.type()));
        objects.put(instance, object);
        instances.put(object, instance);
      }
    }
    FeatureValues reader =
        new FeatureValues(metamodel, object -> Objects.requireNonNull(instances.get(object)));
    for (Instance instance : filled) {
      EObject object = objects.get(instance);
      for (int i = 0; object != null && i < instance.type().size(); i++) {
        Slot slot = Objects.requireNonNull(instance.type().slot(i));
        Object value = instance.values()[i];
        EStructuralFeature feature = metamodel.feature(slot.attribute());
        if (!slot.derived() && FeatureValues.has(object, feature)) {
          set(object, feature, slot.attribute().type(), value);
        }
        Object seen = reader.read(object, slot);
        if (!Values.identical(seen, value)) {
          remainders.add(new Remainder(instance, slot, seen));
        }
      }
    }
  }

  /** Null for an instance of an unknown or abstract entity, or one that is written irregularly. */
  public @Nullable EObject object(Instance instance) {
    return objects.get(instance);
  }

  public @Nullable Instance instance(EObject object) {
    return instances.get(object);
  }

  /** The typed values that no feature contains, and that so must stand beside the instances. */
  public List<EObject> looseValues() {
    return looseValues;
  }

  public List<Remainder> remainders() {
    return remainders;
  }

  private boolean isBindable(InstanceType type) {
    if (!type.isRegular() || type.leaves().stream().anyMatch(Entity::isAbstract)) {
      return false;
    }
    List<EStructuralFeature> features = metamodel.eClass(type).getEAllStructuralFeatures();
    return features.stream().map(EStructuralFeature::getName).distinct().count() == features.size();
  }

  private void set(EObject object, EStructuralFeature feature, Type type, @Nullable Object value) {
    if (!(type.underlying() instanceof AggregateType aggregate)) {
      Object converted = convert(value, type, feature);
      if (converted != null
          || value == Symbol.UNKNOWN && SimpleType.is(type, SimpleType.Kind.LOGICAL)) {
        object.eSet(feature, converted);
      }
    } else if (Values.isAggregate(value)) {
      Collection<Object> members = feature.isUnique() ? new LinkedHashSet<>() : new ArrayList<>();
      for (Object element : Values.elements(value)) {
        Object converted = convert(element, aggregate.element(), feature);
        if (converted != null) {
          members.add(converted);
        }
      }
      @SuppressWarnings("unchecked")
      InternalEList<Object> list = (InternalEList<Object>) object.eGet(feature);
      // Clearing sets an unsettable list; adding without the check for duplicates keeps it linear.
      list.clear();
      list.addAllUnique(members);
    }
  }

  /** Null if the feature cannot hold the value. */
  private @Nullable Object convert(
      @Nullable Object value, Type declared, EStructuralFeature feature) {
    Type type = declared.underlying();
    if (value instanceof Instance instance) {
      EObject target = objects.get(instance);
      return target != null
              && feature.getEType() instanceof EClass eClass
              && eClass.isSuperTypeOf(target.eClass())
          ? target
          : null;
    } else if (type instanceof AggregateType && Values.isAggregate(value)) {
      return carry((EClass) feature.getEType(), type, value);
    } else if (type instanceof SelectType select && value instanceof Values.Typed typed) {
      return convertTyped(typed, select, (EReference) feature);
    } else if (type instanceof EnumerationType && value instanceof Symbol symbol) {
      EEnumLiteral literal = ((EEnum) feature.getEType()).getEEnumLiteral(symbol.toString());
      return literal == null ? null : literal.getInstance();
    }
    return type instanceof SimpleType simple ? convertSimple(value, simple) : null;
  }

  private @Nullable EObject convertTyped(
      Values.Typed typed, SelectType select, EReference feature) {
    NamedType type = metamodel.schema().type(typed.type());
    if (type == null || !select.selects(type)) {
      return null;
    }
    EObject carrier =
        carry(Objects.requireNonNull(metamodel.typedClass(type)), type, typed.value());
    if (!feature.isContainment()) {
      looseValues.add(carrier);
    }
    return carrier;
  }

  private EObject carry(EClass carrierClass, Type type, @Nullable Object value) {
    EObject carrier = EcoreUtil.create(carrierClass);
    set(carrier, Metamodel.content(carrierClass), type, value);
    return carrier;
  }

  private @Nullable Object convertSimple(@Nullable Object value, SimpleType type) {
    return switch (type.kind()) {
      case INTEGER ->
          value instanceof Long integer && integer == integer.intValue()
              ? Integer.valueOf(integer.intValue())
              : null;
      case REAL, NUMBER ->
          value instanceof Number number ? Double.valueOf(number.doubleValue()) : null;
      case STRING -> value instanceof String text ? strings.apply(text) : null;
      case BINARY -> value instanceof Values.Binary binary ? binary.digits() : null;
      case BOOLEAN, LOGICAL ->
          value == Symbol.TRUE || value == Symbol.FALSE
              ? Boolean.valueOf(value == Symbol.TRUE)
              : null;
      case GENERIC -> null;
    };
  }
}
