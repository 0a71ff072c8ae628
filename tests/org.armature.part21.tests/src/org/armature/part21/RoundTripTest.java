package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.testing.Populations;
import org.armature.testing.Seeded;
import org.junit.jupiter.api.Test;

/**
 * Seeded properties. The platform's parser and exact decimal arithmetic are the judges of reals.
 */
class RoundTripTest {
  private static final String AWKWARD =
      "''\\\\SXPN024/*#;,() \n\r\t\0\u007F\u0081\u00E4\u96F6\uFFFD\uFEFF\uD842\uDFB7";

  @Seeded(seed = 1, tries = 300)
  void anyPopulationSurvives(long seed) {
    Random random = new Random(seed);
    Population population = WriterTest.empty("none");
    List<Instance> all =
        random
            .longs(1, 1L << 4 + random.nextInt(59))
            .distinct()
            .limit(8)
            .mapToObj(Instance::new)
            .toList();
    for (Instance instance : all) {
      boolean complex = random.nextBoolean();
      int[] counts = random.ints(complex ? 2 : 1, 0, 4).toArray();
      InstanceType instanceType =
          Reading.NO_TYPES.instanceType(
              List.of("A", "B_2").subList(0, counts.length), counts, complex);
      instance.define(
          instanceType,
          Stream.generate(() -> value(random, all, 0)).limit(instanceType.size()).toArray());
      population.add(instance);
    }
    String text = Reading.write(population);
    Reading back = Reading.of(text);
    assertTrue(text.chars().allMatch(c -> c == '\n' || c >= ' ' && c < 0x7f), text);
    assertTrue(
        back.findings().stream().allMatch(finding -> finding.message().contains("surrogate")),
        text);
    assertEquals(Populations.content(population), back.content());
    assertEquals(Populations.names(population), back.names());
    assertEquals(text, back.written());
  }

  @Seeded(seed = 2, tries = 40)
  void realsAreRoundedCorrectly(long seed) {
    Random random = new Random(seed);
    List<String> written = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      double real = real(random);
      BigDecimal tie =
          new BigDecimal(real).add(new BigDecimal(Math.ulp(real)).divide(BigDecimal.valueOf(2)));
      BigDecimal near = tie.round(new MathContext(1 + random.nextInt(30)));
      if (Double.isFinite(near.doubleValue())) {
        String digits = near.unscaledValue().abs().toString();
        written.add(
            digits.charAt(0)
                + "."
                + digits.substring(1)
                + "E"
                + (digits.length() - 1 - near.scale()));
      }
    }
    assertArrayEquals(
        written.stream().mapToDouble(Double::parseDouble).toArray(),
        (double[]) Reading.value("(" + String.join(",", written) + ")"));
  }

  @Seeded(seed = 3, tries = 20)
  void realsAreWrittenWithTheFewestDigits(long seed) {
    Random random = new Random(seed);
    assertShortest(
        Stream.generate(() -> real(random)).limit(1000).mapToDouble(real -> real).toArray());
  }

  @Test
  void soAreThePowersOfTwo() {
    assertShortest(
        IntStream.rangeClosed(-1074, 1023).mapToDouble(power -> Math.scalb(1.0, power)).toArray());
  }

  private static void assertShortest(double[] reals) {
    String list = WriterTest.spelling(reals);
    assertArrayEquals(reals, (double[]) Reading.value(list));
    String[] written = list.substring(1, list.length() - 1).split(",");
    for (int i = 0; i < reals.length; i++) {
      assertEquals(reals[i], Double.parseDouble(written[i]));
      int fewer = new BigDecimal(written[i]).stripTrailingZeros().precision() - 1;
      for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        if (fewer > 0) {
          assertNotEquals(
              reals[i],
              Double.parseDouble(
                  new BigDecimal(reals[i]).round(new MathContext(fewer, mode)).toString()),
              written[i]);
        }
      }
    }
  }

  private static double real(Random random) {
    double real =
        switch (random.nextInt(4)) {
          case 0 -> Double.longBitsToDouble(random.nextLong());
          case 1 -> random.nextInt() / Math.pow(10, random.nextInt(12));
          case 2 -> (double) (random.nextLong() >> random.nextInt(16));
          default -> random.nextGaussian();
        };
    return Double.isFinite(real) ? real : -0.0;
  }

  private static Object value(Random random, List<Instance> all, int depth) {
    return switch (random.nextInt(depth < 3 ? 12 : 9)) {
      case 0 -> null;
      case 1 -> Values.Marker.DERIVED;
      case 2 -> random.nextLong() >> random.nextInt(64);
      case 3 ->
          random.nextInt(9) == 0 ? new BigInteger(100, random).setBit(64).negate() : real(random);
      case 4 -> Symbol.of("ITEM_" + random.nextInt(9));
      case 5 ->
          new Values.Binary(random.nextInt(4) + Names.upper(Long.toHexString(random.nextLong())));
      case 6 -> all.get(random.nextInt(all.size()));
      case 7, 8 ->
          random
              .ints(random.nextInt(16), 0, AWKWARD.length())
              .mapToObj(at -> AWKWARD.substring(at, at + 1))
              .collect(Collectors.joining());
      case 9 -> new Values.Typed("T", value(random, all, depth + 1));
      default ->
          Values.aggregate(
              Stream.generate(() -> value(random, all, depth + 1))
                  .limit(random.nextInt(4))
                  .toList());
    };
  }
}
