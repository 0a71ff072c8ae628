package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.armature.schema.data.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValuesTest {
  @Test
  void readsEveryKindOfParameter() {
    Reading reading =
        Reading.ofData(
            "#1=A($,*,-7,+1.5E2,'x',.t.,\"0FF\",#1,B(C(2)),(),((1),(2.)),99999999999999999999);");
    assertEquals(List.of(), reading.findings());
    assertEquals(
        List.of(
            "A/12 [$, Marker<DERIVED>, Long<-7>, Double<150.0>, String<x>, Symbol<t>, Binary<Binary[digits=0FF]>, @0, B(C(Long<2>)), [], [[Long<1>], [Double<2.0>]], BigInteger<99999999999999999999>]"),
        reading.content());
  }

  @Test
  void keepsNumbersOfOneKindUnboxed() {
    assertArrayEquals(new double[] {1, -0.0}, (double[]) Reading.value("(1., -0.)"));
    assertArrayEquals(
        new long[] {Long.MIN_VALUE, 2}, (long[]) Reading.value("(-9223372036854775808,2)"));
    assertArrayEquals(new Object[] {1L, 2.0, 3L}, (Object[]) Reading.value("(1,2.,3)"));
    assertArrayEquals(new Object[] {1.0, null}, (Object[]) Reading.value("(1.,$)"));
    assertArrayEquals(
        new Object[] {1L, BigInteger.TWO.pow(63)},
        (Object[]) Reading.value("(1,9223372036854775808)"));
  }

  static Stream<Object[]> strings() {
    return Stream.of(
        new Object[] {"'a''b\\\\c'", "a'b\\c", 0},
        new Object[] {"'\\X4\\00020BB7\\X0\\'", "\uD842\uDFB7", 0},
        new Object[] {"'\\X2\\00\nC4\\X\r\n0\\'\n'x'", "\u00C4'x", 0},
        new Object[] {"'\\PE\\\\S\\0\\PA\\\\S\\0'", "\u0410\u00B0", 0},
        new Object[] {"'\\\\S\\\\'", "\\S\\", 0},
        new Object[] {"'\\S\\''", "\u00A7", 0},
        new Object[] {"'\\S\\'''x'", "\u00A7'x", 0},
        new Object[] {"'a\\N\\b'", "ab", 0},
        new Object[] {"'a\tb'", "a\tb", 0},
        new Object[] {"'x);\n#2=B(''y'", "x);#2=B('y", 0},
        new Object[] {"'\\S\\''4'", "\u00A74", 1},
        new Object[] {"'D:\\Work\\S\\'", "D:\\Work\\S\\", 1},
        new Object[] {"'C:\\N\\a'", "C:\\N\\a", 1},
        new Object[] {"'\\X2\\00E\\X0\\'", "\\X2\\00E\\X0\\", 1},
        new Object[] {"'\\X4\\FFFFFFFF\\X0\\'", "\\X4\\FFFFFFFF\\X0\\", 1},
        new Object[] {"'\\X2\\00e4\\X0\\'", "\u00E4", 1});
  }

  @ParameterizedTest
  @MethodSource("strings")
  void decodesStrings(String written, String value, int warnings) {
    Reading reading = Reading.ofData("#1=A(" + written + ");");
    assertEquals(value, reading.firstValue());
    assertEquals(Collections.nCopies(warnings, "8 warning syntax"), reading.summary());
  }

  @ParameterizedTest
  @CsvSource({"2e-06,2e-6", "7E-1,0.7", ".5,0.5", "-.5,-0.5", "1.0D+3,1000"})
  void readsLooseRealsWithAWarning(String written, double value) {
    Reading reading = Reading.ofData("#1=A(" + written + ");");
    assertEquals(value, reading.firstValue());
    assertEquals(List.of("8 warning syntax"), reading.summary());
  }

  @Test
  void countsARepeatedLapseInOneWarning() {
    Reading reading = Reading.ofData("#1=A(1,$$);\n#2=A(2,$$);");
    assertEquals(List.of("A/3 [Long<1>, $, $]", "A/3 [Long<2>, $, $]"), reading.content());
    assertEquals(
        "[8:9: warning: a comma is missing in $$, which is read as two unset values (2 times in the file) [syntax]]",
        reading.findings().toString());
  }

  @Test
  void findsInstancesUnderSparseAndHugeNumbers() {
    StringBuilder data = new StringBuilder();
    long[] numbers = new Random(1).longs(3000, 1, Long.MAX_VALUE).toArray();
    for (int i = 0; i < numbers.length; i++) {
      // Huge, sparse and dense numbers are each held in their own way.
      numbers[i] = i % 3 == 0 ? numbers[i] : i % 3 == 1 ? 50_000L * i : i;
    }
    for (int i = 0; i < numbers.length; i++) {
      data.append("#" + numbers[i] + "=A(#00" + numbers[numbers.length - 1 - i] + ");\n");
    }
    Reading reading = Reading.ofData(data.toString());
    assertEquals(List.of(), reading.findings());
    List<Instance> all = reading.population().instances();
    for (int i = 0; i < numbers.length; i++) {
      assertSame(all.get(numbers.length - 1 - i), all.get(i).values()[0]);
    }
  }

  @Test
  void readsComplexAndUserDefinedInstances() {
    Reading reading = Reading.ofData("#1=(A(1)B());\n#2=!mine(!T(1));\n#3=(B()A(1));");
    assertEquals(
        List.of("complex A/1 B/0 [Long<1>]", "!MINE/1 [!T(Long<1>)]", "complex A/1 B/0 [Long<1>]"),
        reading.content());
    assertEquals(List.of("10 warning syntax"), reading.summary());
  }
}
