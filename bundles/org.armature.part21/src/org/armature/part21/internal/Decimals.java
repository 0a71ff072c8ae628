package org.armature.part21.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Exact conversion between doubles and decimals, faster than the platform's. */
public final class Decimals {
  /** The most digits that a significand may have. */
  public static final int MOST_DIGITS = 18;

  private static final int WIDEST_EXPONENT = 345;
  private static final int FRACTION_BITS = 52;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Filled as needed. Threads may race to do so, since the entries are immutable. */
  private static final @Nullable Power[] POWERS = new Power[2 * WIDEST_EXPONENT + 1];

  /** A power of ten: its leading 64 bits, rounded down, times two to the exponent. */
  private record Power(long bits, int exponent) {}

  /** The number {@code digits} times ten to the {@code exponent}. */
  public record Decimal(long digits, int exponent) {}

  private Decimals() {}

  /** The double nearest to a significand, not negative, times ten to the exponent. */
  public static double toDouble(long digits, int exponent) {
    if (digits < 1L << FRACTION_BITS + 1 && Math.abs(exponent) < EXACT_POWERS.length) {
      // Both operands are exact, so the one operation rounds correctly.
      return exponent < 0 ? digits / EXACT_POWERS[-exponent] : digits * EXACT_POWERS[exponent];
    }
    return digits == 0 ? 0 : multiply(digits, exponent);
  }

  private static double multiply(long digits, int exponent) {
    if (Math.abs(exponent) <= WIDEST_EXPONENT) {
      Power power = power(exponent);
      int shift = Long.numberOfLeadingZeros(digits);
      long product = highProduct(digits << shift, power.bits());
      int spare = product < 0 ? 11 : 10;
      long rest = product & (1L << spare) - 1;
      long half = 1L << spare - 1;
      int biased =
          power.exponent() - shift + Long.SIZE + spare + FRACTION_BITS + Double.MAX_EXPONENT;
      // The true product is less than two units above ours, which matters only next to a tie.
      if ((rest > half || rest < half - 1) && biased > 0 && biased < 2 * Double.MAX_EXPONENT) {
        long significand = (product >>> spare) + (rest > half ? 1 : 0);
        return Double.longBitsToDouble(((long) (biased - 1) << FRACTION_BITS) + significand);
      }
    }
    return Double.parseDouble(digits + "E" + exponent);
  }

  /** A decimal with the fewest digits that reads back as this positive, finite value. */
  public static Decimal shortest(double value) {
    if (value < Double.MIN_NORMAL) {
      return shortestSubnormal(value);
    }
    int binary = Math.getExponent(value);
    int scale = MOST_DIGITS - 1 - (int) Math.floor(binary * 0.30102999566398120);
    Power power = power(scale);
    long significand = Double.doubleToRawLongBits(value) << 11 | Long.MIN_VALUE;
    long scaled = highProduct(significand, power.bits()) >>> -(binary + 1 + power.exponent());
    // Any decimal of up to 15 digits survives a double, so shorter ones show as trailing zeros.
    boolean longer = scaled >= 1_000_000_000_000_000_000L;
    int exponent = (longer ? 4 : 3) - scale;
    for (long unit = longer ? 10_000 : 1000; unit > 1; unit /= 10, exponent--) {
      long below = scaled / unit;
      long nearer = scaled - below * unit < unit / 2 ? below : below + 1;
      long farther = 2 * below + 1 - nearer;
      if (toDouble(nearer, exponent) == value) {
        return trimmed(nearer, exponent);
      } else if (toDouble(farther, exponent) == value) {
        return trimmed(farther, exponent);
      }
    }
    throw new AssertionError("17 digits tell any two doubles apart");
  }

  private static Decimal shortestSubnormal(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int precision = 1; ; precision++) {
      BigDecimal rounded = exact.round(new MathContext(precision));
      long digits = rounded.unscaledValue().longValue();
      if (toDouble(digits, -rounded.scale()) == value) {
        return trimmed(digits, -rounded.scale());
      }
    }
  }

  private static Decimal trimmed(long digits, int exponent) {
    while (digits % 10_000 == 0) {
      digits /= 10_000;
      exponent += 4;
    }
    while (digits % 10 == 0) {
      digits /= 10;
      exponent++;
    }
    return new Decimal(digits, exponent);
  }

  /** The upper half of the unsigned product of two numbers whose top bits are set. */
  private static long highProduct(long a, long b) {
    return Math.multiplyHigh(a, b) + a + b;
  }

  private static Power power(int exponent) {
    Power power = POWERS[exponent + WIDEST_EXPONENT];
    if (power == null) {
      BigInteger whole = BigInteger.TEN.pow(Math.abs(exponent));
      int headroom = exponent < 0 ? whole.bitLength() + Long.SIZE : 0;
      BigInteger scaled = exponent < 0 ? BigInteger.ONE.shiftLeft(headroom).divide(whole) : whole;
      int excess = scaled.bitLength() - Long.SIZE;
      power = new Power(scaled.shiftRight(excess).longValue(), excess - headroom);
      POWERS[exponent + WIDEST_EXPONENT] = power;
    }
    return power;
  }
}
