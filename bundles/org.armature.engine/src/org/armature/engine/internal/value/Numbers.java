package org.armature.engine.internal.value;

import java.math.BigInteger;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Operator;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Arithmetic. What has no result, such as a division by zero, is indeterminate. */
public final class Numbers {
  private static final int ROUNDING_ULPS = 8;

  private Numbers() {}

  /** Whether two numbers, of which one is a real, differ by no more than rounding explains. */
  public static boolean areClose(@Nullable Object left, @Nullable Object right) {
    return TaggedValue.plain(left) instanceof Number one
        && TaggedValue.plain(right) instanceof Number other
        && (one instanceof Double || other instanceof Double)
        && Math.abs(one.doubleValue() - other.doubleValue())
            <= ROUNDING_ULPS * Math.ulp(one.doubleValue());
  }

  public static @Nullable Double real(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }

  public static int compare(Number left, Number right) {
    if (left instanceof Long one && right instanceof Long other) {
      return Long.compare(one, other);
    }
    double one = left.doubleValue();
    double other = right.doubleValue();
    return one < other ? -1 : one > other ? 1 : 0;
  }

  /** The value as an index or count, or null if it is no whole number. */
  public static @Nullable Long whole(@Nullable Object value) {
    if (value instanceof Long integer) {
      return integer;
    }
    return TaggedValue.plain(value) instanceof Number number
            && number.doubleValue() == Math.rint(number.doubleValue())
        ? Long.valueOf(number.longValue())
        : null;
  }

  public static @Nullable Number apply(Operator operator, Number left, Number right) {
    if (left instanceof Long one && right instanceof Long other) {
      Long exact = exact(operator, one, other);
      if (exact != null) {
        return exact;
      }
    }
    double one = left.doubleValue();
    double other = right.doubleValue();
    return switch (operator) {
      case PLUS -> real(one + other);
      case MINUS -> real(one - other);
      case TIMES -> real(one * other);
      case DIVIDE -> real(one / other);
      case POWER -> one == 0 && other == 0 ? null : real(StrictMath.pow(one, other));
      case DIV, MOD -> exact(operator, left.longValue(), right.longValue());
      default -> null;
    };
  }

  /**
   * Null where the result is no integer or is too large for one, and a real has to do. DIV and MOD
   * divide by the size of the divisor and then take its sign (ISO 10303-11, 12.1).
   */
  private static @Nullable Long exact(Operator operator, long left, long right) {
    try {
      return switch (operator) {
        case PLUS -> Math.addExact(left, right);
        case MINUS -> Math.subtractExact(left, right);
        case TIMES -> Math.multiplyExact(left, right);
        case DIV ->
            Math.multiplyExact(Long.signum(right), Math.floorDiv(left, Math.absExact(right)));
        case MOD -> Long.signum(right) * Math.floorMod(left, Math.absExact(right));
        case POWER -> power(left, right);
        default -> null;
      };
    } catch (ArithmeticException overflowOrZeroDivisor) {
      return null;
    }
  }

  private static @Nullable Long power(long base, long exponent) {
    if (exponent < 0 || exponent >= Long.SIZE || base == 0 && exponent == 0) {
      return null;
    }
    return BigInteger.valueOf(base).pow((int) exponent).longValueExact();
  }

  /** A built-in function of one number. Results are the same on every platform. */
  public static @Nullable Object apply(BuiltIn function, Number argument) {
    double value = argument.doubleValue();
    return switch (function) {
      case ABS -> value < 0 ? apply(Operator.MINUS, 0L, argument) : argument;
      case ODD -> Symbol.of((argument.longValue() & 1) != 0);
      case SQRT -> real(Math.sqrt(value));
      case SIN -> real(StrictMath.sin(value));
      case COS -> real(StrictMath.cos(value));
      case TAN -> real(StrictMath.tan(value));
      case ASIN -> real(StrictMath.asin(value));
      case ACOS -> real(StrictMath.acos(value));
      case EXP -> real(StrictMath.exp(value));
      case LOG -> real(StrictMath.log(value));
      case LOG2 -> real(StrictMath.log(value) / StrictMath.log(2));
      case LOG10 -> real(StrictMath.log10(value));
      default -> null;
    };
  }
}
