package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armature.io.ReadRequest;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One cause gives one finding, and the rest of the file is still read. */
class RecoveryTest {
  private static final String BEFORE = "#1=A(#2,#3,'a');\n";
  private static final String AFTER = "\n#3=A('b',#2);\n#4=A('c');";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#2=A(1,,2);",
        "#2=A(1,);",
        "#2=A(1 2);",
        "#2=A((1,2);",
        "#2=A(1));",
        "#2=A(1,",
        "#2=A('open);",
        "#2=A('it's');",
        "#2=A('a,'b');",
        "#2=A(word);",
        "#2=A(.T);",
        "#2=A(1.2.3);",
        "#2=A(1.E999);",
        "#2=A(-1.#IND);",
        "#2=A(\"4F\");",
        "#2=A(\"0F);",
        "#2=A(B(1,2));",
        "#2=A(#);",
        "#2=A(#x);",
        "#2=();",
        "#2=;",
        "#2 A();",
        "2=A();",
        "#2=A;",
        "#2=A(\u00A01);",
        "#2=A(,'#9=B();'); /* #8=C(; */",
        "#2=A(,'x'/* it's */);",
        "#2=A(<uri>);"
      })
  void dropsOnlyTheBrokenInstance(String broken) {
    Reading reading = Reading.ofData(BEFORE + broken + AFTER);
    assertEquals(List.of("9 error syntax"), reading.summary());
    assertEquals(List.of("#1", "#3", "#4"), reading.names());
    assertSame(InstanceType.OPAQUE, ((Instance) reading.firstValue()).type());
    assertTrue(reading.population().isIncomplete());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10})
  void passesOverAStrayLine(int line) {
    List<String> lines = new ArrayList<>(Reading.file("#1=A();").lines().toList());
    lines.add(line - 1, "=== stray text");
    Reading reading = Reading.of(String.join("\n", lines));
    assertEquals(List.of(line + " error syntax"), reading.summary());
    assertEquals(3, reading.population().envelope().header().size());
    assertEquals(List.of("#1"), reading.names());
  }

  @Test
  void goesOnWithinOneLine() {
    Reading reading = Reading.of(Reading.file(BEFORE + "#2=A('open);" + AFTER).replace("\n", ""));
    assertEquals(List.of("1 error syntax"), reading.summary());
    assertEquals(List.of("#1", "#3", "#4"), reading.names());
  }

  @Test
  void tellsAnOpenStringFromACutOffFile() {
    assertEquals(
        "[8:6: error: this string is never closed [syntax]]",
        Reading.ofData("#1=A('open);").findings().toString());
  }

  @Test
  void keepsAnInstanceThatLacksOnlyItsSemicolon() {
    Reading reading = Reading.ofData(BEFORE + "#2=A()" + AFTER);
    assertEquals("[9:7: error: ';' is missing here [syntax]]", reading.findings().toString());
    assertEquals(List.of("#1", "#2", "#3", "#4"), reading.names());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ISO-10303-21;\n",
        "HEADER;\n",
        "ENDSEC;\n(?=DATA)",
        "DATA;\n",
        "ENDSEC;\n(?=END-)",
        ";(?=\nHEADER)",
        ";(?=\nFILE_NAME)",
        "(?<=DATA);",
        ";(?=\nDATA)"
      })
  void readsOnPastAMissingKeyword(String missing) {
    Reading reading = Reading.of(Reading.file("#1=A();").replaceFirst(missing, ""));
    assertEquals(List.of("syntax"), reading.findings().stream().map(Finding::rule).toList());
    assertEquals(List.of("#1"), reading.names());
  }

  @Test
  void reportsAFileCutOffAnywhereOnce() {
    String whole =
        Reading.file(
                "#1=A(#3,'it''s \\X2\\00E4\\X0\\',(1.5E-3,2.),.T.); /* note */\n#2=(B(C(#3))D(\"0F\"));\n#3=A($);")
            .strip();
    for (int length = 0; length < whole.length(); length++) {
      Reading reading = Reading.of(whole.substring(0, length));
      String context = whole.substring(0, length) + "\n" + reading.findings();
      assertEquals(
          List.of("syntax"), reading.findings().stream().map(Finding::rule).toList(), context);
      assertEquals(Severity.ERROR, reading.findings().get(0).severity(), context);
      assertTrue(reading.population().isIncomplete(), context);
    }
  }

  static Stream<Object[]> otherFiles() {
    return Stream.of(
        new Object[] {" \n", "the file is empty"},
        new Object[] {"PK\3\4 ISO-10303-21;", "a zip archive"},
        new Object[] {"<?xml version='1.0'?>", "XML"},
        new Object[] {"\uFEFF<!DOCTYPE html>", "a web page"},
        new Object[] {"version https://git-lfs.github.com/spec/v1", "git lfs pull"},
        new Object[] {"\1\2\0\0\0\7", "binary data"},
        new Object[] {"Dear supplier,", "it does not begin with ISO-10303-21;"});
  }

  @ParameterizedTest
  @MethodSource("otherFiles")
  void saysWhatAnotherFileIsAndNothingElse(String content, String ending) throws IOException {
    Findings findings = new Findings();
    ReadRequest.SchemaChooser complaining =
        (names, place, sink) -> {
          sink.at(place, Severity.WARNING, StructuralRule.UNKNOWN_SCHEMA, null, "no schema");
          return SchemaChoice.of(Reading.NO_TYPES);
        };
    Reading.FORMAT.read(
        new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)),
        new ReadRequest(
            Path.of("a.stp"),
            null,
            complaining,
            Files::newInputStream,
            CheckContext.Settings.DEFAULT),
        findings);
    assertEquals(1, findings.sorted().size());
    assertTrue(findings.sorted().get(0).message().endsWith(ending), findings.sorted().toString());
  }

  @Test
  void reportsADanglingNameOnceForEachInstance() {
    Reading reading = Reading.ofData("#1=A(#9,(#9,B(#8)));\n#2=A(#9,@4);");
    assertEquals(
        List.of("#1 refers to #8", "#1 refers to #9", "#2 refers to #9", "#2 refers to @4"),
        reading.findings().stream().map(finding -> finding.message().split(",")[0]).toList());
    assertEquals(new Values.Unresolved("#9"), reading.firstValue());
    assertFalse(reading.population().isIncomplete());
  }

  @Test
  void keepsBothInstancesOfOneNameAndRefersToTheFirst() {
    Reading reading = Reading.ofData("#1=A(#2);\n#2=B();\n#2=C(#2);");
    assertEquals(List.of("A/1 [@1]", "B/0 []", "C/1 [@1]"), reading.content());
    assertEquals(List.of("10 error duplicate-name"), reading.summary());
  }

  @Test
  void warnsOfStrayTextButFailsASecondStructure() {
    String file = Reading.file("#1=A();");
    Reading stray = Reading.of("From: it's me\n" + file + "\u001A");
    assertEquals(List.of("1 warning syntax", "12 warning syntax"), stray.summary());
    assertFalse(stray.population().isIncomplete());
    Reading twice = Reading.of(file + file);
    assertEquals(List.of("11 error syntax"), twice.summary());
    assertTrue(twice.population().isIncomplete());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "FILE_NAME('','',(''),(''),'',''); | 4 error header",
        "FILE_NAME('','','me',(''),'','',''); | 4 error header",
        "FILE_NAME('',#1,(''),(''),'','',''); | 4 error header",
        "FILE_NAME('','',$,(''),'','',''); | 4 error header",
        "FILE_NAME($,'',(),($),'','',''); | 4 warning header",
        "FILE_NAMES('','',(''),(''),'','',''); | 4 error header",
        "FILE_NAME('',,(''),(''),'','',''); | 4 error syntax",
        "FILE_NAME('it's','',(''),(''),'','',''); | 4 error syntax",
        "FILE_NAME('','',(''),(''),'','','); | 4 error syntax",
        "!MINE(1); | 2 error header"
      })
  void reportsAFaultyHeaderEntry(String entry, String finding) {
    Reading reading =
        Reading.of(Reading.file("#1=A();").replace("FILE_NAME('','',(''),(''),'','','');", entry));
    assertEquals(List.of(finding), reading.summary());
    assertEquals(List.of("NONE"), reading.population().envelope().schemaNames());
    assertEquals(List.of("#1"), reading.names());
  }
}
