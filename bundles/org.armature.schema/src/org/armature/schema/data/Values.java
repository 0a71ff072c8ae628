package org.armature.schema.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Values are plain objects, to keep large files small in memory.
 *
 * <ul>
 *   <li>unset: null
 *   <li>integer: {@link Long}, or {@link BigInteger} if it does not fit
 *   <li>real: a finite {@link Double}
 *   <li>string: {@link String}, with escapes decoded
 *   <li>enumeration item or logical: {@link Symbol}
 *   <li>reference: {@link Instance}, or {@link Unresolved}
 *   <li>aggregate: {@code Object[]}, or {@code double[]} or {@code long[]} for numbers of one kind,
 *       which instances may share
 *   <li>a select's value that is no instance: {@link Typed}
 *   <li>{@link Binary}, {@link Verbatim} and {@link Marker}
 * </ul>
 */
public final class Values {
  private Values() {}

  /** A value with the upper-case name of its defined type or enumeration. */
  public record Typed(String type, @Nullable Object value) {}

  /** Bits as Part 21 spells them: the count of unused leading bits, then hexadecimal digits. */
  public record Binary(String digits) {
    public int bitCount() {
      return digits.isEmpty() ? 0 : 4 * (digits.length() - 1) - (digits.charAt(0) - '0');
    }
  }

  /** A reference to a name that no instance has. The reader has reported it. */
  public record Unresolved(String name) {}

  /** A Part 21 token whose value lies outside the file, such as {@code @12}. It fits any type. */
  public record Verbatim(String token) {}

  /** What stands in place of a value. */
  public enum Marker {
    /** Part 21's {@code *}: a subtype derives the value. */
    DERIVED,
    /** A value whose fault has been reported; later checks take it as indeterminate. */
    UNREADABLE
  }

  public static boolean isAggregate(@Nullable Object value) {
    return value instanceof Object[] || value instanceof double[] || value instanceof long[];
  }

  /** The elements of an aggregate; none for any other value. */
  public static List<@Nullable Object> elements(@Nullable Object value) {
    if (value instanceof Object[] objects) {
      return Arrays.<@Nullable Object>asList(objects);
    }
    List<@Nullable Object> boxed = new ArrayList<>();
    if (value instanceof double[] reals) {
      for (double real : reals) {
        boxed.add(real);
      }
    } else if (value instanceof long[] integers) {
      for (long integer : integers) {
        boxed.add(integer);
      }
    }
    return boxed;
  }

  /** The most compact aggregate of these elements. */
  public static Object aggregate(List<? extends @Nullable Object> elements) {
    Object[] all = elements.toArray(new Object[0]);
    boolean reals = all.length > 0;
    boolean integers = all.length > 0;
    for (Object element : all) {
      reals &= element instanceof Double;
      integers &= element instanceof Long;
    }
    if (reals) {
      return Arrays.stream(all).mapToDouble(Double.class::cast).toArray();
    }
    return integers ? Arrays.stream(all).mapToLong(Long.class::cast).toArray() : all;
  }

  /** Whether two values are the same in every respect; instances are compared by identity. */
  public static boolean identical(@Nullable Object one, @Nullable Object other) {
    return Objects.equals(key(one, false), key(other, false));
  }

  /** An object that equals another's key when EXPRESS takes the two values as instance equal. */
  public static @Nullable Object key(@Nullable Object value) {
    return key(value, true);
  }

  private static @Nullable Object key(@Nullable Object value, boolean numeric) {
    if (isAggregate(value)) {
      List<@Nullable Object> keys = new ArrayList<>();
      for (Object element : elements(value)) {
        keys.add(key(element, numeric));
      }
      return keys;
    } else if (value instanceof Typed typed) {
      return new Typed(typed.type(), key(typed.value(), numeric));
    } else if (numeric && value instanceof Double real && real == (double) real.longValue()) {
      return real.longValue();
    }
    return value;
  }

  /** A value with each instance in it replaced. */
  public static @Nullable Object replaceReferences(
      @Nullable Object value, Function<Instance, Object> replacement) {
    if (value instanceof Instance instance) {
      return replacement.apply(instance);
    } else if (value instanceof Object[] elements) {
      @Nullable Object[] replaced = new Object[elements.length];
      for (int i = 0; i < elements.length; i++) {
        replaced[i] = replaceReferences(elements[i], replacement);
      }
      return replaced;
    } else if (value instanceof Typed typed) {
      return new Typed(typed.type(), replaceReferences(typed.value(), replacement));
    }
    return value;
  }

  /** Passes on what a value holds, at any depth of typed values and of arrays of objects. */
  public static void forEachLeaf(@Nullable Object value, Consumer<Object> action) {
    if (value instanceof Object[] elements) {
      for (Object element : elements) {
        forEachLeaf(element, action);
      }
    } else if (value instanceof Typed typed) {
      forEachLeaf(typed.value(), action);
    } else if (value != null) {
      action.accept(value);
    }
  }

  /** Passes on each instance that a value refers to, at any depth of aggregates. */
  public static void forEachReference(@Nullable Object value, Consumer<Instance> action) {
    if (value instanceof Instance instance) {
      action.accept(instance);
    } else if (value instanceof Object[] elements) {
      for (Object element : elements) {
        forEachReference(element, action);
      }
    } else if (value instanceof Typed typed) {
      forEachReference(typed.value(), action);
    }
  }
}
