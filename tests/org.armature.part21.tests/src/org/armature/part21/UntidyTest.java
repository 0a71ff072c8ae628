package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armature.io.Encodings;
import org.armature.schema.Names;
import org.armature.schema.data.Span;
import org.armature.validation.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same data, as different programs save it. */
class UntidyTest {
  private static final String FILE =
      Reading.file(
          "#1=POINT('Geh\u00E4use ''\u20AC''',(1.25E-3,-20.,3),.T.,#22);\n/* \u00E4 */ #22=(A(B(#1))C(\"0F\",$));");
  private static final List<String> CONTENT = Reading.of(FILE).content();

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void detectsTheEncoding(Charset charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + FILE).getBytes(charset);
    Reading reading = Reading.of(bytes, null);
    assertEquals(CONTENT, reading.content());
    assertEquals(List.of("encoding"), reading.findings().stream().map(Finding::rule).toList());
    assertEquals(new Span(9, 9, 0), reading.population().instances().get(1).span());
    assertEquals(List.of(), Reading.of(bytes, charset).findings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void countsAnyLineEnd(String end) {
    Reading reading = Reading.of(FILE.replace("\n", end));
    assertEquals(CONTENT, reading.content());
    assertEquals(9, reading.population().instances().get(1).span().line());
  }

  @Test
  void takesAnyLetterCaseAndTabs() {
    Reading reading = Reading.of(Names.lower(Reading.file("#1\t=\tPOINT(.T.,\tB(1));\n\n")));
    assertEquals(List.of("POINT/2 [Symbol<t>, B(Long<1>)]"), reading.content());
    assertEquals(List.of(), reading.findings());
  }

  @Test
  void ignoresALineEndAnywhere() {
    String plain = FILE.replace("/* \u00E4 */", "");
    for (int at = 0; at < plain.length(); at++) {
      String wrapped = plain.substring(0, at) + "\r\n" + plain.substring(at);
      Reading reading =
          Reading.of(wrapped.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
      assertEquals(List.of(), reading.findings(), wrapped);
      assertEquals(CONTENT, reading.content(), wrapped);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "GB18030"})
  void doesNotDependOnHowTheBytesArrive(Charset charset) {
    for (int step = 1; step < 40; step++) {
      int most = step;
      InputStream dripping =
          new FilterInputStream(new ByteArrayInputStream(FILE.getBytes(charset))) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
              return super.read(bytes, offset, Math.min(length, most));
            }
          };
      Reading reading = Reading.of(dripping, charset);
      assertEquals(List.of(), reading.findings());
      assertEquals(CONTENT, reading.content());
    }
  }

  @ParameterizedTest
  @CsvSource({"Shift_JIS,\u8868\u30BD", "GBK,\u8846\u4E57"})
  void doesNotTakeATrailByteForABackslash(Charset charset, String text) {
    byte[] bytes = Reading.file("#1=A('" + text + "');").getBytes(charset);
    assertEquals(text, Reading.of(bytes, charset).firstValue());
    Reading guessed = Reading.of(bytes, null);
    assertEquals(List.of("8 warning encoding"), guessed.summary());
    assertEquals(Encodings.western(text.getBytes(charset), 4), guessed.firstValue());
  }

  @Test
  void keepsEveryByteDistinctInAGuess() {
    String high =
        IntStream.range(128, 256).mapToObj(Character::toString).collect(Collectors.joining());
    byte[] bytes = Reading.file("#1=A('" + high + "');").getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(128, ((String) Reading.of(bytes, null).firstValue()).chars().distinct().count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "US-ASCII", "Shift_JIS"})
  void reportsBytesThatTheStatedEncodingLacks(Charset stated) {
    Reading reading =
        Reading.of(Reading.file("#1=A('\u00FFx');").getBytes(StandardCharsets.ISO_8859_1), stated);
    assertEquals(List.of("8 error encoding"), reading.summary());
    assertTrue(reading.population().isIncomplete());
  }
}
