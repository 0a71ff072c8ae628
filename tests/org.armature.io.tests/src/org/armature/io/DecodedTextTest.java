package org.armature.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.armature.validation.rules.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTextTest {
  private static List<String> findings(DecodedText text) {
    Findings findings = new Findings();
    text.report(findings);
    return findings.sorted().stream()
        .map(finding -> finding.line() + ":" + finding.column() + " " + finding.severity())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,[]",
    "UTF-8,true,[]",
    "UTF-16LE,true,[]",
    "UTF-16BE,true,[]",
    "UTF-16LE,false,[1:1 warning]",
    "UTF-16BE,false,[1:1 warning]",
    "windows-1252,false,[2:2 warning]"
  })
  void detectsTheEncoding(Charset charset, boolean marked, String findings) {
    String text = "//\r\na\u00E4\u20AC";
    DecodedText decoded = DecodedText.of(((marked ? "\uFEFF" : "") + text).getBytes(charset), null);
    assertEquals(text, decoded.text());
    assertEquals(charset, decoded.charset());
    assertEquals(findings, findings(decoded).toString());
  }

  @Test
  void keepsTheBytesThatWindowsLeavesUndefined() {
    byte[] bytes = "\u0081\u008D\u008F\u0090\u009D".getBytes(StandardCharsets.ISO_8859_1);
    assertEquals("\u0081\u008D\u008F\u0090\u009D", DecodedText.of(bytes, null).text());
  }

  @Test
  void tellsLostBytesFromAReplacementCharacter() {
    assertFalse(DecodedText.of("\uFFFD".getBytes(StandardCharsets.UTF_8), null).guessed());
    DecodedText lossy =
        DecodedText.of(new byte[] {'a', '\n', 'b', (byte) 0xe4}, StandardCharsets.UTF_8);
    assertTrue(lossy.isMalformed());
    assertEquals(List.of("2:2 error"), findings(lossy));
  }
}
