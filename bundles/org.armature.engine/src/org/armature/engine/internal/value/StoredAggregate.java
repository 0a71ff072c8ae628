package org.armature.engine.internal.value;

import java.math.BigInteger;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** A view of an aggregate in the population. */
public final class StoredAggregate extends Aggregate {
  private final Object data;
  private final int size;
  private final @Nullable AggregateType type;
  private final Schema schema;

  public StoredAggregate(Object data, int size, @Nullable AggregateType type, Schema schema) {
    super(type == null ? AggregateType.Kind.LIST : type.kind());
    this.data = data;
    this.size = size;
    this.type = type;
    this.schema = schema;
  }

  /** Turns a value as {@link Values} describes it into one for the operators. */
  public static @Nullable Object load(@Nullable Object raw, @Nullable Type type, Schema schema) {
    if (raw == null || raw instanceof Instance || raw instanceof String || raw instanceof Double) {
      return raw;
    }
    int size = sizeOf(raw);
    if (size >= 0) {
      Type underlying = type == null ? null : type.underlying();
      return new StoredAggregate(
          raw, size, underlying instanceof AggregateType known ? known : null, schema);
    } else if (raw instanceof Values.Typed typed) {
      NamedType named = schema.type(typed.type());
      return TaggedValue.of(named, load(typed.value(), named, schema));
    } else if (raw instanceof Values.Binary binary) {
      return bits(binary.digits());
    } else if (raw instanceof BigInteger huge) {
      return Numbers.real(huge.doubleValue());
    }
    return isUnreadable(raw) ? null : raw;
  }

  public static boolean isUnreadable(@Nullable Object raw) {
    return raw instanceof Values.Marker
        || raw instanceof Values.Unresolved
        || raw instanceof Values.Verbatim;
  }

  /** The size of an aggregate as the population holds it, or -1 for any other value. */
  public static int sizeOf(@Nullable Object raw) {
    if (raw instanceof double[] reals) {
      return reals.length;
    } else if (raw instanceof Object[] objects) {
      return objects.length;
    }
    return raw instanceof long[] integers ? integers.length : -1;
  }

  private static Expr.Bits bits(String digits) {
    StringBuilder bits = new StringBuilder();
    for (int i = 1; i < digits.length(); i++) {
      bits.append(Integer.toBinaryString(16 | Character.digit(digits.charAt(i), 16) & 15), 1, 5);
    }
    int unused = digits.isEmpty() ? 0 : Math.max(0, digits.charAt(0) - '0');
    return new Expr.Bits(bits.substring(Math.min(unused, bits.length())));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public @Nullable Object get(int position) {
    if (data instanceof Object[] objects) {
      Object raw = objects[position];
      return raw instanceof Instance
          ? raw
          : load(raw, type == null ? null : type.element(), schema);
    } else if (data instanceof double[] reals) {
      return reals[position];
    }
    return ((long[]) data)[position];
  }

  @Override
  public int firstIndex() {
    return type != null && type.kind() == AggregateType.Kind.ARRAY ? type.lower() : 1;
  }

  @Override
  public @Nullable AggregateType declared() {
    return type;
  }

  @Override
  public Object identity() {
    return data;
  }
}
