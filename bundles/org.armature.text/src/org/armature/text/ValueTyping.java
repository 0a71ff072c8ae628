package org.armature.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.armature.io.Limits;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * What a value means where a type is expected. The reader, the writer and the editor share these
 * rules. A null type stands for a place of which the schema says nothing.
 */
public final class ValueTyping {
  private ValueTyping() {}

  /** What an attribute that is left out holds. */
  public static @Nullable Object leftOut(Slot slot) {
    if (slot.derived()) {
      return Values.Marker.DERIVED;
    }
    return !slot.optional()
            && slot.type().underlying() instanceof AggregateType aggregate
            && aggregate.minSize() == 0
        ? new Object[0]
        : null;
  }

  /** The type expected inside {@code name(...)}. */
  public static @Nullable Type named(Schema schema, String name) {
    NamedType type = schema.type(name);
    return type instanceof Entity ? null : type;
  }

  /** The type expected inside brackets. Where none belong, the elements are read as if bare. */
  public static @Nullable Type element(@Nullable Type type) {
    Type underlying = type == null ? null : type.underlying();
    if (underlying instanceof SelectType select) {
      List<NamedType> members = aggregateMembers(select);
      return members.isEmpty() ? type : members.size() == 1 ? element(members.get(0)) : null;
    }
    return underlying instanceof AggregateType aggregate ? aggregate.element() : type;
  }

  public static List<NamedType> aggregateMembers(SelectType select) {
    return select.valueTypes().stream()
        .filter(member -> member.underlying() instanceof AggregateType)
        .toList();
  }

  /** Whether a bare word may name an instance here. */
  public static boolean takesReference(@Nullable Type type) {
    Type inner = type == null ? null : type.underlying();
    for (int i = 0; i < Limits.NESTING_DEPTH && inner instanceof AggregateType aggregate; i++) {
      inner = aggregate.element().underlying();
    }
    if (inner instanceof SelectType select) {
      return !select.entities().isEmpty() || select.valueTypes().isEmpty();
    }
    return inner == null || inner instanceof Entity || is(inner, SimpleType.Kind.GENERIC);
  }

  /** The logical that a word spells. */
  public static @Nullable Symbol logical(String word) {
    return switch (Names.lower(word)) {
      case "true" -> Symbol.TRUE;
      case "false" -> Symbol.FALSE;
      case "unknown" -> Symbol.UNKNOWN;
      default -> null;
    };
  }

  /** The enumeration item or logical that a word stands for, if the type has one of that name. */
  public static @Nullable Object constant(String word, @Nullable Type type) {
    Type underlying = type == null ? null : type.underlying();
    if (underlying instanceof EnumerationType enumeration) {
      Symbol item = Symbol.of(word);
      return enumeration.items().contains(item) ? item : null;
    } else if (underlying instanceof SelectType select) {
      Object found = null;
      for (NamedType member : select.valueTypes()) {
        Object value = constant(word, member);
        if (value != null) {
          found = found == null ? typed(member, value) : value;
        }
      }
      return found;
    }
    Symbol logical = logical(word);
    return logical != null && underlying != null && takes(underlying, logical) ? logical : null;
  }

  /**
   * A value as its type takes it: an integer becomes a real, and a select's value gets the name of
   * the only member that can take it. Any other value comes back as the same object.
   */
  public static @Nullable Object adapt(@Nullable Object value, @Nullable Type type) {
    if (value == null || type == null) {
      return value;
    }
    Type underlying = type.underlying();
    if (isInteger(value) && is(underlying, SimpleType.Kind.REAL)) {
      double real = ((Number) value).doubleValue();
      return Double.isFinite(real) ? Double.valueOf(real) : value;
    } else if (underlying instanceof SelectType select) {
      NamedType member = onlyMemberFor(value, select);
      return member == null ? value : typed(member, adapt(value, member));
    } else if (underlying instanceof AggregateType aggregate && Values.isAggregate(value)) {
      List<@Nullable Object> elements = new ArrayList<>();
      for (Object element : Values.elements(value)) {
        elements.add(adapt(element, aggregate.element()));
      }
      return Values.aggregate(elements);
    }
    return value;
  }

  public static Values.Typed typed(NamedType member, @Nullable Object value) {
    return new Values.Typed(Names.upper(member.name()), value);
  }

  private static @Nullable NamedType onlyMemberFor(Object value, SelectType select) {
    NamedType found = null;
    for (NamedType member : select.valueTypes()) {
      if (takes(member.underlying(), value)) {
        if (found != null) {
          return null;
        }
        found = member;
      }
    }
    return found;
  }

  private static boolean takes(Type type, @Nullable Object value) {
    if (type instanceof SimpleType simple) {
      return switch (simple.kind()) {
        case INTEGER -> isInteger(value);
        case REAL, NUMBER -> value instanceof Number;
        case STRING -> value instanceof String;
        case BINARY -> value instanceof Values.Binary;
        case BOOLEAN -> value == Symbol.TRUE || value == Symbol.FALSE;
        case LOGICAL -> value == Symbol.TRUE || value == Symbol.FALSE || value == Symbol.UNKNOWN;
        case GENERIC -> false;
      };
    } else if (type instanceof EnumerationType enumeration) {
      return value instanceof Symbol item && enumeration.items().contains(item);
    } else if (type instanceof AggregateType aggregate) {
      Type element = aggregate.element().underlying();
      return Values.isAggregate(value)
          && Values.elements(value).stream().allMatch(each -> takes(element, each));
    }
    return value instanceof Instance || type instanceof SelectType;
  }

  private static boolean isInteger(@Nullable Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  private static boolean is(Type type, SimpleType.Kind kind) {
    return type instanceof SimpleType simple && simple.kind() == kind;
  }

  /** The attributes that can be given a value. */
  public static List<Slot> givenSlots(InstanceType instanceType) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < instanceType.size(); i++) {
      Slot slot = instanceType.slot(i);
      if (slot != null && !slot.derived()) {
        slots.add(slot);
      }
    }
    return slots;
  }
}
