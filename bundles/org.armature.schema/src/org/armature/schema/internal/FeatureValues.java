package org.armature.schema.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Reads the features of objects as the values of instances.
 *
 * @param references gives the value that stands for a reference to an object, proxies too
 */
public record FeatureValues(Metamodel metamodel, Function<EObject, Object> references) {
  /** A class lacks the features of a supertype that only its annotation names. */
  public static boolean has(EObject object, EStructuralFeature feature) {
    return object.eClass().getFeatureID(feature) >= 0;
  }

  /**
   * A list that is not optional cannot be unset, so it reads as unset where it may not be empty.
   */
  public @Nullable Object read(EObject object, Slot slot) {
    EStructuralFeature feature = metamodel.feature(slot.attribute());
    if (!has(object, feature) || !object.eIsSet(feature)) {
      if (slot.derived()) {
        return Values.Marker.DERIVED;
      } else if (slot.optional()
          || !(slot.type().underlying() instanceof AggregateType aggregate)
          || aggregate.minSize() > 0
          || !has(object, feature)) {
        return null;
      }
    }
    return read(object, feature, slot.attribute().type());
  }

  private @Nullable Object read(EObject object, EStructuralFeature feature, Type type) {
    if (!(type.underlying() instanceof AggregateType aggregate)) {
      return object.eIsSet(feature) ? convert(object.eGet(feature), type) : null;
    }
    List<@Nullable Object> elements = new ArrayList<>();
    for (Object member : (List<?>) object.eGet(feature)) {
      elements.add(convert(member, aggregate.element()));
    }
    return Values.aggregate(elements);
  }

  private @Nullable Object convert(@Nullable Object value, Type type) {
    if (value == null) {
      return SimpleType.is(type, SimpleType.Kind.LOGICAL) ? Symbol.UNKNOWN : null;
    } else if (value instanceof Enumerator item) {
      return Symbol.of(item.getName());
    } else if (value instanceof EObject object) {
      return convertObject(object, type);
    } else if (value instanceof Boolean truth) {
      return Symbol.of(truth);
    } else if (value instanceof Integer integer) {
      return integer.longValue();
    } else if (value instanceof Double real && !Double.isFinite(real)) {
      // No format can write it as a real; as text it is kept, and reported as of the wrong type.
      return real.toString();
    }
    return SimpleType.is(type, SimpleType.Kind.BINARY)
        ? new Values.Binary(value.toString())
        : value;
  }

  private @Nullable Object convertObject(EObject object, Type type) {
    if (type.underlying() instanceof AggregateType) {
      return read(object, Metamodel.content(object.eClass()), type);
    }
    NamedType carried = metamodel.type(object.eClass());
    if (carried == null || carried instanceof Entity || object.eIsProxy()) {
      return references.apply(object);
    }
    return new Values.Typed(
        Names.upper(carried.name()), read(object, Metamodel.content(object.eClass()), carried));
  }
}
