package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The modules beyond the product structure, in users' rules and under the two verdicts. */
class FurtherModulesTest {
  private static final Path HINGE = Project.ROOT.resolve("examples/hinge.arm");

  @TempDir Path folder;

  private Path converted(String name) {
    Cli.run("convert", HINGE, folder.resolve(name)).expect(0);
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hinge.arm", "hinge.xmi", "hinge.stp"})
  void oneLineAsksForAMaterialAndAnApproval(String name) throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("own.ocl"),
            "context Part inv released('{id} is not ready'): materials->notEmpty() and approvals->notEmpty()");
    String out = Cli.run("validate", converted(name), "--rules", rules).expect(1).out();
    assertEquals(
        List.of("HG-100", "HG-120"),
        Pattern.compile("(HG-\\d+)\" is not ready")
            .matcher(out)
            .results()
            .map(found -> found.group(1))
            .toList());
  }

  @Test
  void aQueryFindsWhereComponentsStand() {
    String query =
        "Next_assembly_usage.allInstances()->select(placements->notEmpty()).location_indicator";
    assertEquals(
        3, Cli.run("query", converted("hinge.stp"), query).expect(0).out().lines().count());
  }

  @Test
  void aRuleOnTheFilesOwnEntityKeepsItsMeaningThoughTheArmNowHasThatName() throws IOException {
    Path schema =
        Files.writeString(
            folder.resolve("s.exp"),
            """
        SCHEMA s;
        ENTITY product; id : STRING; END_ENTITY;
        ENTITY product_definition_formation; id : STRING; END_ENTITY;
        ENTITY product_definition; id : STRING; END_ENTITY;
        ENTITY approval; level : STRING; END_ENTITY;
        END_SCHEMA;
        """);
    Path file =
        Files.writeString(folder.resolve("a.arm"), "schema s\napproval a { level: \"\" }\n");
    Path rules =
        Files.writeString(folder.resolve("own.ocl"), "context Approval inv stated: level <> ''");
    String out = Cli.run("validate", file, "--schema", schema, "--rules", rules).expect(1).out();
    assertTrue(out.contains("[approval.stated]"), out);
  }

  @Test
  void theirRulesCountForAStepFileUnderCheckAlone() throws IOException {
    Path file = converted("hinge.stp");
    String before = Cli.run("validate", file).out();
    Files.writeString(
        file,
        Files.readString(file).replace("CALENDAR_DATE(2026,2,3)", "CALENDAR_DATE(2026,2,13)"));
    assertEquals(before, Cli.run("validate", file).out());
    String out = Cli.run("check", file).out();
    assertTrue(out.contains("[month_in_year_number.WR1]"), out);
  }
}
