package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.products.ProductStructure;
import org.armature.testing.Project;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The corpus with no schema at hand: the counts are those that its list of sources states. */
@EnabledIf(Project.HAS_SHARED)
class RealFilesTest {
  /** The only errors that the bundled modules find: the lines of categories with no products. */
  private static final Map<String, Integer> EMPTY_CATEGORIES =
      Map.of("ATS1-out.stp", 168, "ATS3Mod0-outresult.stp", 305, "s1-c5-214.stp", 142);

  static List<String> rows() throws IOException {
    return Files.readAllLines(Project.SHARED.resolve("corpus/SOURCES.md")).stream()
        .filter(line -> line.matches("\\| \\S+\\.(stp|step|ifc) \\|.*(\\| \\d+ ){4}\\|.*"))
        .toList();
  }

  @Test
  void everyFileHasARow() throws IOException {
    Path folder = Project.SHARED.resolve("corpus/files");
    assertEquals(Project.files(folder, ".stp", ".step", ".ifc").size(), rows().size());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void countsAgreeAndTheStandInRaisesNoFalseAlarm(String row) throws IOException {
    String[] cells = row.split(" ?\\| ?");
    Pipeline pipeline = new Pipeline(Options.DEFAULT);
    LoadedFile loaded = pipeline.read(Project.SHARED.resolve("corpus/files").resolve(cells[1]));
    FileReport report = pipeline.validate(loaded);
    assertEquals(Integer.parseInt(cells[4]), report.instances());
    assertEquals(
        Integer.parseInt(cells[7]),
        ProductStructure.of(loaded.armLevel()).entities().getOrDefault("Next_assembly_usage", 0));
    assertEquals(List.of(), report.uncheckedRules());
    assertEquals(
        EMPTY_CATEGORIES.containsKey(cells[1])
            ? List.of(
                EMPTY_CATEGORIES.get(cells[1])
                    + ":1: error: products must have at least 1 member, but has 0 [aggregate-size]")
            : List.of(),
        report.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(Finding::toString)
            .toList());
  }
}
