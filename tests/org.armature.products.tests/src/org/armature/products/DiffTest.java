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
          [hinge_a, leaf_a]; [hinge_a]; HG-110: property removed: approval: approved (production)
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
