package org.armature.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.schema.data.Population;
import org.armature.testing.Project;
import org.armature.validation.FileReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real files, and the real schemas. */
@EnabledIf(Project.HAS_SHARED)
class MappingCorpusTest {
  private static final Path CORPUS = Project.SHARED.resolve("corpus");
  private static final Pattern ROW =
      Pattern.compile(
          "\\| (\\S+\\.ste?p) \\| (\\w+) \\|.*\\| \\d+ \\| (\\d+) \\| (\\d+) \\| (\\d+) \\|[^|]*\\|");
  private static final String FIRST_EDITION = "242_n8324_mim_lf.exp";
  private static final String FOURTH_EDITION = "ap242ed4_mim_lf_TY.exp";
  private static final Map<String, Pipeline> PIPELINES = new HashMap<>();

  record Row(String file, String schema, int products, int views, int usages) {}

  static List<Row> rows() throws IOException {
    List<Row> rows =
        Files.readAllLines(CORPUS.resolve("SOURCES.md")).stream()
            .map(ROW::matcher)
            .filter(Matcher::matches)
            .map(
                row ->
                    new Row(
                        row.group(1),
                        row.group(2),
                        Integer.parseInt(row.group(3)),
                        Integer.parseInt(row.group(4)),
                        Integer.parseInt(row.group(5))))
            .toList();
    assertEquals(Project.files(CORPUS.resolve("files"), ".stp", ".step").size(), rows.size());
    return rows;
  }

  @ParameterizedTest
  @MethodSource("rows")
  void noProductIsLostWithOrWithoutTheSchema(Row row) throws IOException {
    for (Pipeline pipeline : List.of(Data.BUNDLED, under(schemaFile(row.schema())))) {
      LoadedFile file = pipeline.read(CORPUS.resolve("files").resolve(row.file()));
      for (Population arm :
          List.of(file.armLevel(), MimToArm.convert(file.population()).population())) {
        assertEquals(row.usages(), Data.count(arm, "Next_assembly_usage"));
        assertTrue(Data.count(arm, "Product") >= row.products());
        assertTrue(Data.count(arm, "Product_view_definition") >= row.views());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theArmFormIsValidAndSurvivesTheWayToTheMimAndBack(Row row) throws IOException {
    LoadedFile file = Data.BUNDLED.read(CORPUS.resolve("files").resolve(row.file()));
    file.structureChecked();
    String text = Data.text(MimToArm.convert(file.population()).population());
    LoadedFile arm = Data.arm(text);
    // One file says that its features are not on the part's boundary.
    assertEquals(
        List.of(),
        Data.findings(arm).stream()
            .filter(finding -> !finding.startsWith("Dimensional_size.WR1"))
            .toList());
    MappingResult mim = ArmToMim.convert(arm.population());
    if (Data.count(arm.population(), "Geometric_tolerance") > 0) {
      assertTrue(mim.leftBehind().containsKey("Flatness_tolerance"), mim.leftBehind()::toString);
      return;
    }
    assertEquals(Map.of(), mim.leftBehind());
    // A shape gains a placement if a relationship needs one that it lacks, so it settles next time.
    String once = Data.text(Data.back(mim).population());
    assertEquals(
        text.contains("mim_entity: \"mapped_item\"")
            ? Data.text(Data.back(ArmToMim.convert(Data.arm(once).population())).population())
            : text,
        once);
  }

  @ParameterizedTest
  @ValueSource(strings = {FIRST_EDITION, FOURTH_EDITION})
  void theExampleIsValidAp242(String schema) throws IOException {
    FileReport report =
        under(schema).validate(under(schema).read(Project.ROOT.resolve("examples/bike-rack.stp")));
    assertEquals(List.of(), report.findings());
    assertEquals(List.of(), report.uncheckedRules());
  }

  @Test
  void randomDataHasTheStructureOfAp242() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Population arm = Data.arm(RandomArmText.text(seed)).population();
      String text = Data.part21(ArmToMim.convert(arm).population());
      boolean first = text.contains("442 1 1 4");
      for (String schema :
          first ? List.of(FIRST_EDITION, FOURTH_EDITION) : List.of(FOURTH_EDITION)) {
        LoadedFile file = Data.read(under(schema), "test.stp", text);
        assertEquals(List.of(), file.findings().sorted(), schema);
        assertEquals(
            Data.content(arm), Data.content(MimToArm.convert(file.population()).population()));
      }
    }
  }

  static List<Path> cases() {
    return Project.files(Project.SHARED.resolve("cases/modules"), ".arm", ".stp");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void faultyCasesChangeLevelWithValidStructure(Path file) throws IOException {
    LoadedFile source = Data.BUNDLED.read(file);
    source.structureChecked();
    MappingResult mapped =
        source.isMim()
            ? MimToArm.convert(source.population())
            : ArmToMim.convert(source.population());
    assertEquals(List.of(), Data.arm(Data.text(mapped.population())).findings().sorted());
  }

  private static Pipeline under(String schemaFile) {
    return PIPELINES.computeIfAbsent(schemaFile, Data::under);
  }

  private static String schemaFile(String name) {
    if (name.startsWith("AUTOMOTIVE")) {
      return "AP214E3_2010.exp";
    } else if (name.equals("CONFIG_CONTROL_DESIGN")) {
      return "ap203.exp";
    } else if (name.startsWith("AP203") || name.startsWith("CONFIGURATION")) {
      return "ap203e2_mim_lf.exp";
    }
    return name.startsWith("AP209") ? "ap209_N8334_mim_lf.exp" : FOURTH_EDITION;
  }
}
