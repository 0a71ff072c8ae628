package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.testing.Project;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real files under the published schemas, with no WHERE rule evaluated. */
@EnabledIf(Project.HAS_SHARED)
class CorpusStructureTest {
  private static final Path CORPUS = Project.SHARED.resolve("corpus");
  private static final Pipeline PIPELINE =
      new Pipeline(
          Options.DEFAULT
              .withSchemas(null, List.of(CORPUS.resolve("schemas")))
              .withEffort(1, true));

  private static FileReport validate(Path file) throws IOException {
    return PIPELINE.validate(PIPELINE.read(file));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/express/structural-errors.csv", delimiter = '|')
  void checksEveryInstanceAndFindsTheKnownErrors(String file, String schema, String errors)
      throws IOException {
    FileReport report = validate(CORPUS.resolve("files").resolve(file));
    assertEquals(CORPUS.resolve("schemas").resolve(schema).toString(), report.schemaFile());
    assertEquals(0, report.uncheckedInstances());
    Map<String, Long> counts =
        report.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .collect(Collectors.groupingBy(Finding::rule, TreeMap::new, Collectors.counting()));
    assertEquals("{" + Objects.requireNonNullElse(errors, "") + "}", counts.toString());
  }

  static List<Path> verdicts() {
    return Project.files(CORPUS.resolve("verdicts/ifc-validate"), ".ifc");
  }

  @ParameterizedTest
  @MethodSource("verdicts")
  void agreesWithTheVerdictInTheName(Path file) throws IOException {
    FileReport report = validate(file);
    assertEquals(
        file.getFileName().toString().startsWith("fail"),
        report.fails(Severity.ERROR),
        report.findings()::toString);
  }
}
