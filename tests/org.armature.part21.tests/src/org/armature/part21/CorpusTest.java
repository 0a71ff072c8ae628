package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.testing.Project;
import org.armature.validation.Severity;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIf(Project.HAS_SHARED)
class CorpusTest {
  private static final Path CORPUS = Project.SHARED.resolve("corpus");

  static List<Path> files() {
    return Project.files(CORPUS.resolve("files"), "");
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsEveryInstanceAndWritesItBack(Path file) throws IOException {
    String row =
        Files.readAllLines(CORPUS.resolve("SOURCES.md")).stream()
            .filter(line -> line.startsWith("| " + file.getFileName() + " |"))
            .findFirst()
            .orElseThrow();
    Reading reading = Reading.of(Files.readAllBytes(file), null);
    assertEquals(Integer.parseInt(row.split("\\|")[4].strip()), reading.names().size());
    assertEquals(
        List.of(),
        reading.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .toList());
    String written = reading.written();
    Reading back = Reading.of(written);
    assertEquals(reading.content(), back.content());
    assertEquals(reading.names(), back.names());
    assertEquals(written, back.written());
  }

  @ParameterizedTest
  @CsvSource({
    "syntax/pass_1,[]",
    "syntax/pass_double_reverse,[]",
    "syntax/pass_reverse_comment,[]",
    "syntax/passing_header,[]",
    "syntax/fail_double_comma,[8 error syntax]",
    "syntax/fail_double_semi,[27 error syntax]",
    "syntax/fail_invalid_0,[8 error syntax]",
    "syntax/fail_invalid_header_entity,[6 error header]",
    "syntax/fail_multiple_wrong_header_fields,'[3 error header, 4 error header]'",
    "syntax/fail_no_header,[2 error syntax]",
    "syntax/fail_too_many_header_entity_fields,[4 error header]",
    "syntax/fail_utf8_with_bom,[1 warning encoding]",
    "ifc-validate/pass-header-valid,[]",
    "ifc-validate/fail-header-attr-too-many,[4 error header]",
    "ifc-validate/fail-header-wrong-type-instead-of-list-str,[4 error header]",
    "ifc-validate/fail-header-wrong-type-list,[4 error header]"
  })
  void agreesWithTheVerdict(String name, String findings) throws IOException {
    assertEquals(
        findings,
        Reading.of(Files.readAllBytes(CORPUS.resolve("verdicts/" + name + ".ifc")), null)
            .summary()
            .toString());
  }
}
