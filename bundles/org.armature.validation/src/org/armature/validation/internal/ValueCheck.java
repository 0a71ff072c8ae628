package org.armature.validation.internal;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import org.armature.schema.AggregateType;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.armature.validation.Severity;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Checks values against their declared types. Messages start where the value's name will stand. */
final class ValueCheck {
  private static final int MOST_COMPARED_PAIRWISE = 8;

  private final Schema schema;
  private final boolean standIn;

  ValueCheck(SchemaChoice choice) {
    schema = choice.schema();
    standIn = choice.standIn();
  }

  @Nullable StructuralFault check(Instance instance, Slot slot) {
    Object value = instance.values()[slot.index()];
    if (value == Values.Marker.UNREADABLE) {
      return StructuralFault.INDETERMINATE;
    } else if (slot.derived()) {
      return value == Values.Marker.DERIVED
          ? null
          : StructuralFault.spoiling(
              StructuralRule.ATTRIBUTE_TYPE,
              slot.name()
                  + " is derived in "
                  + instance.type()
                  + " and must be written as *, but is "
                  + ValueText.of(value));
    } else if (value == Values.Marker.DERIVED) {
      // A part that the schema does not know may derive it.
      return instance.type().isKnown()
          ? StructuralFault.spoiling(
              StructuralRule.ATTRIBUTE_TYPE,
              slot.name()
                  + " is not derived in "
                  + instance.type()
                  + ", so it needs a value in place of *")
          : StructuralFault.INDETERMINATE;
    } else if (value == null) {
      return slot.optional()
          ? null
          : StructuralFault.spoiling(
              StructuralRule.MISSING_ATTRIBUTE,
              instance.type() + " needs a value for " + slot.name() + " (" + slot.type() + ")");
    }
    for (int i = 0; i < slot.declarations().size(); i++) {
      Type narrowed = slot.declarations().get(i).type();
      Type first = slot.attribute().type();
      StructuralFault fault =
          check(
              narrowed == first
                  ? value
                  : asNarrowed(value, first.underlying(), narrowed.underlying()),
              narrowed);
      if (fault != null) {
        return fault.within(slot.name());
      }
    }
    return null;
  }

  /**
   * Part 21 writes a redeclared attribute as its first declaration would have it: a NUMBER that is
   * narrowed to INTEGER keeps its point, and a select that is narrowed to one type stays typed.
   */
  private static @Nullable Object asNarrowed(@Nullable Object value, Type first, Type narrowed) {
    if (value instanceof Values.Typed typed
        && first instanceof SelectType
        && !(narrowed instanceof SelectType || narrowed instanceof Entity)) {
      return typed.value();
    } else if (value instanceof Double real
        && real == Math.rint(real)
        && isKind(narrowed, SimpleType.Kind.INTEGER)
        && !isKind(first, SimpleType.Kind.INTEGER)) {
      return real.longValue();
    } else if (first instanceof AggregateType wide
        && narrowed instanceof AggregateType narrow
        && !(narrow.element() instanceof Entity)
        && Values.isAggregate(value)) {
      return Values.elements(value).stream()
          .map(
              member ->
                  asNarrowed(member, wide.element().underlying(), narrow.element().underlying()))
          .toArray();
    }
    return value;
  }

  private static boolean isKind(Type type, SimpleType.Kind kind) {
    return type instanceof SimpleType simple && simple.kind() == kind;
  }

  private @Nullable StructuralFault check(@Nullable Object value, Type declared) {
    Type type = declared.underlying();
    if (value instanceof Instance instance) {
      return fits(instance.type(), type) ? null : mismatch(value, declared);
    } else if (value == Values.Marker.UNREADABLE
        || value instanceof Values.Unresolved
        || value instanceof Values.Verbatim) {
      return StructuralFault.INDETERMINATE;
    } else if (type instanceof SimpleType simple) {
      return checkSimple(value, simple, declared);
    } else if (type instanceof AggregateType aggregate
        && value != null
        && Values.isAggregate(value)) {
      return checkAggregate(value, aggregate);
    } else if (type instanceof EnumerationType enumeration
        && value instanceof Symbol symbol
        && enumeration.items().contains(symbol)) {
      return null;
    } else if (type instanceof SelectType select && value instanceof Values.Typed typed) {
      return checkTyped(typed, select, declared);
    }
    return mismatch(value, declared);
  }

  private boolean fits(InstanceType instanceType, Type type) {
    if (type instanceof Entity entity) {
      return instanceType.is(entity) || !instanceType.isKnown();
    } else if (type instanceof SelectType select) {
      return select.selects(instanceType)
          || standIn && select.isOpen()
          || !instanceType.isKnown() && (select.isOpen() || !select.entities().isEmpty());
    }
    return type instanceof SimpleType simple && simple.kind() == SimpleType.Kind.GENERIC;
  }

  private @Nullable StructuralFault checkTyped(
      Values.Typed typed, SelectType select, Type declared) {
    NamedType type = select.valueType(typed.type());
    if (type == null) {
      type = schema.type(typed.type());
      if (type instanceof DefinedType && type.underlying() instanceof SelectType) {
        // Part 21 wraps a value once more for a defined type that is another name for a select.
        return check(typed.value(), declared);
      } else if (type == null || !select.selects(type)) {
        return standIn && select.isOpen()
            ? StructuralFault.INDETERMINATE
            : mismatch(typed, declared);
      }
    }
    return check(typed.value(), type);
  }

  private static @Nullable StructuralFault checkSimple(
      @Nullable Object value, SimpleType type, Type declared) {
    boolean integer = value instanceof Long || value instanceof BigInteger;
    boolean fits =
        switch (type.kind()) {
          case INTEGER -> integer;
          case REAL, NUMBER -> integer || value instanceof Double;
          case STRING -> value instanceof String;
          case BINARY -> value instanceof Values.Binary;
          case BOOLEAN -> value == Symbol.TRUE || value == Symbol.FALSE;
          case LOGICAL -> value == Symbol.TRUE || value == Symbol.FALSE || value == Symbol.UNKNOWN;
          case GENERIC -> true;
        };
    if (!fits) {
      return mismatch(value, declared);
    } else if (integer && type.kind() == SimpleType.Kind.REAL) {
      return new StructuralFault(
          Severity.WARNING,
          StructuralRule.ATTRIBUTE_TYPE.id(),
          " is a real and needs a decimal point, but is written " + value,
          false);
    } else if (type.width() > 0 && value instanceof String text) {
      return checkWidth(text.codePointCount(0, text.length()), "characters", type);
    }
    return type.width() > 0 && value instanceof Values.Binary binary
        ? checkWidth(binary.bitCount(), "bits", type)
        : null;
  }

  private static @Nullable StructuralFault checkWidth(int width, String unit, SimpleType type) {
    if (type.fixed() ? width == type.width() : width <= type.width()) {
      return null;
    }
    return StructuralFault.of(
        StructuralRule.ATTRIBUTE_TYPE,
        " must have "
            + (type.fixed() ? "exactly " : "at most ")
            + type.width()
            + " "
            + unit
            + ", but has "
            + width);
  }

  /** A fault in a member comes first: it may be why the size is wrong. */
  private @Nullable StructuralFault checkAggregate(Object value, AggregateType type) {
    int size = Array.getLength(value);
    StructuralFault slight = null;
    for (int i = 0; i < size; i++) {
      Object element = value instanceof Object[] elements ? elements[i] : Array.get(value, i);
      StructuralFault fault =
          element == null && type.sparse() ? null : check(element, type.element());
      if (fault != null && fault.spoilsValue()) {
        return fault.within("[" + (i + 1) + "]");
      } else if (fault != null
          && (slight == null || slight.severity().compareTo(fault.severity()) > 0)) {
        slight = fault.within("[" + (i + 1) + "]");
      }
      if (!(value instanceof Object[])) {
        // Numbers of one kind fit or fail alike.
        break;
      }
    }
    if (size < type.minSize() || size > type.maxSize()) {
      return StructuralFault.of(
          StructuralRule.AGGREGATE_SIZE,
          " must have "
              + Expectation.count(type.minSize(), type.maxSize(), "member")
              + ", but has "
              + size);
    }
    Object repeated =
        type.forbidsDuplicates() && size > 1 ? repeated(Values.elements(value)) : null;
    return repeated == null
        ? slight
        : StructuralFault.of(
            StructuralRule.DUPLICATE_MEMBER,
            " must not hold a member twice, but repeats " + ValueText.of(repeated));
  }

  private static @Nullable Object repeated(List<@Nullable Object> elements) {
    Collection<@Nullable Object> seen =
        elements.size() <= MOST_COMPARED_PAIRWISE
            ? new ArrayList<>(elements.size())
            : new HashSet<>();
    for (Object element : elements) {
      Object key = Values.key(element);
      if (element != null && seen.contains(key)) {
        return element;
      }
      seen.add(key);
    }
    return null;
  }

  private static StructuralFault mismatch(@Nullable Object value, Type declared) {
    return StructuralFault.spoiling(
        StructuralRule.ATTRIBUTE_TYPE, Expectation.mismatch(value, declared));
  }
}
