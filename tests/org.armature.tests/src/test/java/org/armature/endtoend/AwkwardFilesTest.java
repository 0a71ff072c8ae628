package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.Armature;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.UncheckedRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are unusual, or faulty in ways that exporters are known for. */
class AwkwardFilesTest {
  private static final Path FILES = Project.RESOURCES.resolve("faults");
  private static final Armature ARMATURE =
      Armature.builder().schemaPath(FILES.resolve("schemas")).build();

  @TempDir Path folder;

  private static List<String> verdicts(FileReport report) {
    return report.findings().stream()
        .filter(finding -> !finding.rule().equals("unknown-schema"))
        .map(finding -> finding.rule() + " " + finding.instance())
        .toList();
  }

  private static List<String> unchecked(FileReport report) {
    return report.uncheckedRules().stream().map(UncheckedRule::rule).toList();
  }

  private static List<Finding> errors(FileReport report) {
    return report.findings().stream().filter(found -> found.severity() == Severity.ERROR).toList();
  }

  private Path edited(String name, String from, String to) throws IOException {
    String text = Files.readString(FILES.resolve(name));
    assertTrue(text.contains(from), from);
    return Files.writeString(folder.resolve(name), text.replace(from, to));
  }

  private Path file(String schema, String data) throws IOException {
    return Files.writeString(
        folder.resolve("data.stp"),
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
            + "FILE_SCHEMA(('%s'));ENDSEC;DATA;\n%s\nENDSEC;END-ISO-10303-21;\n"
                .formatted(schema, data));
  }

  @ParameterizedTest
  @CsvSource({
    "two-schemas.stp,''",
    "undefined-constant.stp,unresolved-reference #3;unresolved-reference #4",
    "cascade.stp,unresolved-reference #1",
    "usedin-indeterminate.stp,a.WR1 #1",
    "short-names.stp,unknown-entity #1",
    "edition3.stpZ,''",
    "streamed-stored.ifczip,''"
  })
  void bothCommandsFind(String name, String expected) throws IOException {
    assertEquals(expected, String.join(";", verdicts(ARMATURE.validate(FILES.resolve(name)))));
    assertEquals(expected, String.join(";", verdicts(ARMATURE.check(FILES.resolve(name)))));
  }

  @Test
  void eachSectionFollowsTheRulesOfItsSchemaInEveryFormat() throws IOException {
    Path faulty = edited("two-schemas.stp", "WIRE(3,1.);", "WIRE(0,1.);#3=PIPE('b',1.);");
    List<String> expected = List.of("wire.WR1 #2", "unknown-entity #3");
    assertEquals(expected, verdicts(ARMATURE.validate(faulty)));
    for (String name : List.of("copy.arm", "copy.xmi")) {
      ARMATURE.convert(faulty, folder.resolve(name));
      assertEquals(expected, verdicts(ARMATURE.validate(folder.resolve(name))), name);
    }
  }

  @Test
  void aSectionWithoutItsSchemaIsCountedAsUnchecked() throws IOException {
    Path file = edited("two-schemas.stp", "WIRING", "ABSENT");
    FileReport report = ARMATURE.validate(file);
    assertEquals(List.of("unknown-schema"), report.findings().stream().map(Finding::rule).toList());
    assertEquals(1, report.uncheckedInstances());
    assertEquals(1, ARMATURE.check(file).uncheckedInstances());
  }

  @Test
  void aSectionMayReferIntoAnother() throws IOException {
    Path file =
        edited("two-schemas.stp", "('WIRING'));\n#2=WIRE(3,1.);", "('CASCADE'));\n#2=SOLID(#1);");
    assertEquals(List.of(), verdicts(ARMATURE.validate(file)));
  }

  @Test
  void aConstantOfTheSchemaIsNoFault() throws IOException {
    Path file = edited("undefined-constant.stp", "@NO_SUCH", "@STD_LEN");
    assertEquals(List.of("unresolved-reference #4"), verdicts(ARMATURE.validate(file)));
  }

  @Test
  void whatAnotherFaultLeavesOpenIsListedAsUnchecked() throws IOException {
    assertEquals(
        List.of("face.shells", "note.WR1"),
        unchecked(ARMATURE.validate(FILES.resolve("cascade.stp"))));
    FileReport report =
        ARMATURE.validate(file("USAGE", "#1=CONTEXT('');#2=PROTOCOL('other',#1);#3=STRANGER(#1);"));
    assertEquals(List.of("unknown-entity #3"), verdicts(report));
    assertEquals(List.of("protocol_required.WR1"), unchecked(report));
  }

  @Test
  void aMissingInstanceExcusesOnlyWhatItCouldHaveUsed() throws IOException {
    FileReport report = ARMATURE.validate(file("CASCADE", "#1=FACE();\n#2=NOTE(#9);"));
    assertEquals(List.of("face.shells #1", "unresolved-reference #2"), verdicts(report));
  }

  @Test
  void aGlobalRuleNamesTheInstanceAtWhichItsLoopStopped() throws IOException {
    String data =
        "#1=CONTEXT('');#2=PROTOCOL('usage',#1);#3=STYLE();#4=STYLED_ITEM(#3);#5=STYLE();";
    FileReport report = ARMATURE.validate(file("USAGE", data));
    assertEquals(List.of("styles_used.WR1 #5"), verdicts(report));
    assertFalse(report.findings().get(0).message().contains("EXISTS"));
  }

  @Test
  void shortNamesAreOneWarningAndOneSlipIsAnError() throws IOException {
    FileReport report =
        ARMATURE.validate(file("USAGE", "#1=CNTXT('');#2=PRTCL('usage',#1);#3=STYLE();"));
    assertEquals(List.of("unknown-entity #1"), verdicts(report));
    assertEquals(List.of(), errors(report));
    assertEquals(2, report.uncheckedInstances());
    assertEquals(List.of("protocol_required.WR1", "styles_used.WR1"), unchecked(report));
    report = ARMATURE.validate(file("USAGE", "#1=CONTEXT('');#2=PRTCL('usage',#1);"));
    assertEquals(1, errors(report).size());
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void thePublishedSchemasGiveTheSame() throws IOException {
    Armature armature =
        Armature.builder().schemaPath(Project.SHARED.resolve("corpus/schemas")).build();
    Path cases = Project.SHARED.resolve("cases/faults");
    assertTrue(
        unchecked(armature.validate(cases.resolve("hidden-global-rule.stp")))
            .contains("application_protocol_definition_required.WR1"));
    assertTrue(
        verdicts(armature.validate(cases.resolve("wrong-explanation.stp")))
            .contains("validate_dependently_instantiable_entity_data_types.WR1 #1"));
    assertEquals(
        List.of("unknown-entity #1"),
        verdicts(armature.validate(cases.resolve("short-names.stp"))));
  }

  @ParameterizedTest
  @CsvSource({
    "-1.#IND00,NaN",
    "1.#QNAN,NaN",
    "nan(ind),NaN",
    "-nan(ind).,NaN",
    "NaN.,NaN",
    "inf,infinity",
    "-Infinity,infinity",
    "1.#INF00E+000,infinity",
    "+INF.,infinity"
  })
  void namesWhatIsNoNumber(String spelling, String meaning) throws IOException {
    List<Finding> found = errors(ARMATURE.validate(file("WIRING", "#1=WIRE(1," + spelling + ");")));
    assertEquals(1, found.size());
    assertTrue(found.get(0).message().contains("stands for " + meaning), found.toString());
  }

  @ParameterizedTest
  @CsvSource({"not-a-number.ifc,17 18 19 20 21", "thousands-in-name.ifc,17 18 19"})
  void eachBrokenLineHasItsError(String name, String lines) throws IOException {
    assertEquals(
        List.of(lines.split(" ")),
        errors(ARMATURE.validate(FILES.resolve(name))).stream()
            .map(finding -> String.valueOf(finding.line()))
            .toList());
  }

  @Test
  void saysWhichLinesAreSkipped() throws IOException {
    List<Finding> found =
        errors(ARMATURE.validate(file("WIRING", "WIRE(1,1.);\nWIRE(2,1.);\nWIRE(3,1.);")));
    assertEquals(1, found.size());
    assertTrue(found.get(0).message().contains("lines 3 to 4"), found.toString());
  }

  @Test
  void saysWhatOfAnArchiveIsNotRead() throws IOException {
    Path archive = FILES.resolve("edition3.stpZ");
    assertTrue(
        Cli.run("validate", archive).expect(0).out().contains("unpack it to check wedge.stp"));
    assertTrue(unchecked(ARMATURE.check(archive)).contains("external-wrong-part"));
  }

  @Test
  void aReferenceWhoseTieIsMissingIsNotCalledUntied() throws IOException {
    Path root = folder.resolve("root.stp");
    ARMATURE.convert(FILES.resolve("edition3.stpZ"), root);
    Files.writeString(root, Files.readString(root).replaceFirst("#66=.*", ""));
    FileReport report = ARMATURE.check(root);
    assertEquals(
        List.of("external-missing-file #61", "unresolved-reference #68"), verdicts(report));
    assertTrue(unchecked(report).contains("external-incomplete-reference"));
  }

  @Test
  void saysThatXmlIsNotRead() throws IOException {
    for (String name : List.of("a.stpx", "xml.ifczip")) {
      Path copy = Files.copy(FILES.resolve(name), folder.resolve(name));
      assertTrue(Cli.run("validate", copy).expect(2).err().contains("ifcXML are not read"));
      assertTrue(Cli.run("show", copy).expect(2).err().contains("ifcXML are not read"));
    }
    assertTrue(Cli.run("check", folder).expect(2).err().contains("passed over 2 files"));
    Files.copy(FILES.resolve("streamed-stored.ifczip"), folder.resolve("shed.ifczip"));
    assertTrue(Cli.run("validate", folder).expect(0).err().contains("passed over 2 files"));
  }

  @Test
  void writesThePartsOfAComplexInstanceInOrder() throws IOException {
    Path written = folder.resolve("ordered.stp");
    ARMATURE.convert(FILES.resolve("complex-parts-out-of-order.stp"), written);
    assertTrue(Files.readString(written).contains("#3=(BOUNDED_CURVE()B_SPLINE_CURVE(1,(#1,#2),"));
    assertEquals(List.of(), verdicts(ARMATURE.validate(written)));
  }

  @ParameterizedTest
  @CsvSource({"between.arm,#1", "between.xmi,#7"})
  void aNameTakesThePlaceOfItsNumberOnlyInArm(String between, String number) throws IOException {
    Path back = folder.resolve("back.stp");
    ARMATURE.convert(file("WIRING", "#7=WIRE(1,1.); /* @name live */"), folder.resolve(between));
    ARMATURE.convert(folder.resolve(between), back);
    assertTrue(Files.readString(back).contains(number + "=WIRE(1,1.); /* @name live */"));
  }
}
