package org.armature.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.armature.contents.Differences;
import org.armature.core.Armature;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code diff} says of edits to the example. */
class DiffTest {
  private static final Path HINGE = Project.ROOT.resolve("examples/hinge.arm");
  private static final Path STAND = Project.resources("check").resolve("sound/stand.stp");

  @TempDir Path folder;

  private Path edited(Path file, String... replacements) throws IOException {
    String text = Files.readString(file);
    for (int i = 0; i < replacements.length; i += 2) {
      assertTrue(text.contains(replacements[i]), replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    return Files.writeString(folder.resolve(file.getFileName()), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          pin_a { id: "A"; pin_a { id: "B"; HG-120: version changed: A → B
          id: "HG-120"; id: "HG-121"; HG-121: part changed: HG-120 "Pin" → HG-121 "Pin"
          [40.0, 0.0, 2.5]; [43.0, 4.0, 2.5]; HG-120: placement changed: in HG-100: P1 moved 5 mm, from (40, 0, 2.5) to (43, 4, 2.5)
          [-1.0, 0.0, 0.0]; [0.0, 1.0, 0.0]; HG-110: placement changed: in HG-100: L2 turned 90°, at (80, 0, 0)
          "P1"; "P7"; HG-120: property changed: in HG-100: reference designator P1 → P7
          S235JR; S355J2; HG-110: property changed: material: S235JR → S355J2
          (0.12); (0.15); HG-110: property changed: mass: 0.12 kg → 0.15 kg
          [hinge_a, leaf_a]; [hinge_a]; HG-110: property removed: approval: approved (production) by Design office
          length_measure(0.1); length_measure(0.3); HG-110: pmi changed: diameter: ∅6 +0.1/0 → ∅6 +0.3/0, on no geometry
          identification: "A"; identification: "K"; HG-110: pmi changed: datum: A → K, on no geometry
          """)
  void anEditGivesItsLine(String from, String to, String line) throws IOException {
    assertEquals(line + "\n", Cli.run("diff", HINGE, edited(HINGE, from, to)).expect(1).out());
  }

  @Test
  void theSameLengthsInAnotherUnitAreNoChange() throws IOException {
    Path metres =
        edited(
            HINGE,
            "Mass_unit kg",
            "Length_unit m { name: \"metre\", si_unit: true }\nMass_unit kg",
            "units: [mm]",
            "units: [m]",
            "[80.0, 0.0, 0.0]",
            "[0.08, 0.0, 0.0]",
            "[40.0, 0.0, 2.5]",
            "[0.04, 0.0, 0.0025]");
    assertEquals("", Cli.run("diff", HINGE, metres).expect(0).out());
  }

  @Test
  void aUnitThatChangesAloneIsOneChangeOnItsPart() throws IOException {
    String out =
        Cli.run("diff", STAND, edited(STAND, "'INCH'", "'FOOT'", "(25.4)", "(304.8)"))
            .expect(1)
            .out();
    assertEquals(
        "K-1: unit changed: inch → foot, which makes its lengths 12 times as large\n", out);
  }

  @Test
  void aShapeSaysWhatDiffers() throws IOException {
    String out =
        Cli.run(
                "diff",
                STAND,
                edited(STAND, "CYLINDRICAL_SURFACE('',#200,5.)", "CONICAL_SURFACE('',#200,5.,0.1)"))
            .expect(1)
            .out();
    assertEquals("P-1: shape changed: conical faces 0 → 1; cylindrical faces 2 → 1\n", out);
  }

  @Test
  void anApproverAnApprovalOfAUsageAndAnAttachedFileCount() throws IOException {
    Path other =
        edited(
            HINGE,
            "Design office",
            "Test lab",
            "[hinge_a, leaf_a]",
            "[hinge_a, leaf_a, hinge_pin]",
            "Approval release {",
            "Document_assignment { assigned_document: Digital_file { id: \"pin.pdf\" }, is_assigned_to: [pin_design], role: \"drawing\" }\nApproval release {");
    String out = Cli.run("diff", HINGE, other).expect(1).out();
    for (String words :
        List.of(
            "by Design office → approved (production) by Test lab",
            "added: approval of HG-120",
            "attached file: pin.pdf")) {
      assertTrue(out.contains(words), out);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"(#4,#5,#6); (#6,#5,#4); 1.; 2.", "(#4,#5,#6); (#4,#5,#6); 2.; 1."})
  void numbersThatChangePlacesChangeTheShape(
      String order, String newOrder, String first, String second) throws IOException {
    String curves =
"""
ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;
#1=APPLICATION_CONTEXT('');#2=PRODUCT('C-1','',$,(#3));#3=PRODUCT_CONTEXT('',#1,'');
#4=CARTESIAN_POINT('',(0.,0.,0.));#5=CARTESIAN_POINT('',(9.,0.,0.));#6=CARTESIAN_POINT('',(9.,7.,0.));
#7=POLYLINE('',%s);#8=CIRCLE('',#10,%s);#9=CIRCLE('',#11,%s);#10=AXIS2_PLACEMENT_3D('',#4,$,$);#11=AXIS2_PLACEMENT_3D('',#5,$,$);
#12=GEOMETRIC_CURVE_SET('',(#7,#8,#9));#13=SHAPE_REPRESENTATION('',(#12),#14);#14=GEOMETRIC_REPRESENTATION_CONTEXT('','',3);
#15=PRODUCT_DEFINITION_FORMATION('A',$,#2);#16=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');#17=PRODUCT_DEFINITION('',$,#15,#16);
#18=PRODUCT_DEFINITION_SHAPE('',$,#17);#19=SHAPE_DEFINITION_REPRESENTATION(#18,#13);
ENDSEC;END-ISO-10303-21;
""";
    Path old = Files.writeString(folder.resolve("old.stp"), curves.formatted(order, "1.", "2."));
    Path now =
        Files.writeString(folder.resolve("now.stp"), curves.formatted(newOrder, first, second));
    assertTrue(Cli.run("diff", old, now).expect(1).out().startsWith("C-1: shape changed"));
  }

  @Test
  void aChangedStockIsARelationship() throws IOException {
    Path rack = Project.ROOT.resolve("examples/bike-rack.stp");
    String out =
        Cli.run(
                "diff",
                rack,
                edited(rack, "MAKE_FROM_USAGE_OPTION", "PRODUCT_DEFINITION_RELATIONSHIP_X"))
            .out();
    assertTrue(out.contains(": relationship removed: made from "), out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hinge.xmi", "hinge.stp"})
  void anotherFormatLosesNothingButWhatTheMappingLeavesBehind(String name) throws IOException {
    Path copy = folder.resolve(name);
    Armature.create().convert(HINGE, copy);
    List<Differences.Subject> lost =
        Armature.create().diff(HINGE, copy).changes().stream()
            .map(Differences.Change::subject)
            .toList();
    assertEquals(Collections.nCopies(name.endsWith("stp") ? 3 : 0, Differences.Subject.PMI), lost);
  }

  @Test
  void jsonAndHtmlKeepTextAsText() throws IOException {
    Path now = edited(HINGE, "S235JR", "<b>\\\"S355");
    JsonObject change =
        Runs.json(Cli.run("diff", HINGE, now, "--format", "json").expect(1).out())
            .getAsJsonArray("changes")
            .get(0)
            .getAsJsonObject();
    assertEquals(
        List.of("changed", "property", "HG-110", "S235JR", "<b>\"S355"),
        Stream.of("kind", "subject", "product", "old", "new")
            .map(name -> change.get(name).getAsString())
            .toList());
    String page = Cli.run("diff", HINGE, now, "--format", "html").expect(1).out();
    assertTrue(page.contains("&lt;b&gt;") && !page.contains("<b>"), page);
  }

  @Test
  void aFileThatIsCutShortCannotBeCompared() throws IOException {
    Path cut =
        Files.writeString(folder.resolve("cut.stp"), Files.readString(STAND).substring(0, 9000));
    Cli.run("diff", STAND, cut).expect(2);
  }

  @Test
  void forGitAMissingSideIsEmpty() {
    assertTrue(Cli.run("diff", "/dev/null", HINGE).expect(1).out().contains("HG-120: part added"));
  }
}
