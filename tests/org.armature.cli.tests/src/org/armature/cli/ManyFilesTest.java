package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs over folders and lists of files. */
class ManyFilesTest {
  private static final Pattern FILE = Pattern.compile("(?m)^\\{\"file\": \"[^\"]*?([^\"/\\\\]+)\"");

  @TempDir Path folder;
  private Path data;

  @BeforeEach
  void copyExamples() throws IOException {
    data = Files.createDirectory(folder.resolve("data"));
    for (int i = 0; i < 12; i++) {
      String example = i % 3 == 1 ? "door-stop-broken.stp" : "bike-rack.stp";
      Files.copy(
          Project.ROOT.resolve("examples/" + example), data.resolve((char) ('a' + i) + ".stp"));
    }
  }

  private static List<String> names(String lines) {
    return FILE.matcher(lines).results().map(found -> found.group(1)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "validate"})
  void eachFileHasOneLineWithItsVerdictAndOneThatCannotBeReadToo(String command)
      throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.doc"), "no product data");
    String out =
        Cli.run(
                command,
                "--format",
                "jsonl",
                data.resolve("a.stp"),
                notes,
                Project.ROOT.resolve("examples/bike-rack-broken.arm"))
            .expect(2)
            .out();
    assertEquals(List.of("a.stp", "notes.doc", "bike-rack-broken.arm"), names(out));
    List<String> lines = out.lines().toList();
    assertEquals(
        List.of(true, false, false),
        lines.stream().map(line -> line.endsWith("\"passed\": true}")).toList());
    assertTrue(lines.get(1).contains("\"failure\": \"cannot tell the format"), out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "jsonl", "sarif", "junit", "html"})
  void theReportIsTheSameAtAnyThreadCount(String format) {
    String alone = Cli.run("check", "--threads", 1, "--format", format, data).expect(1).out();
    assertEquals(alone, Cli.run("check", "--threads", 5, "--format", format, data).expect(1).out());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aListAddsToThePaths(int kind) throws IOException {
    String separator = List.of("\n", "\r\n", "\0").get(kind);
    String paths =
        data.resolve("d.stp") + separator + separator + data.resolve("c.stp") + separator;
    Path list = Files.writeString(folder.resolve("list"), paths);
    String out =
        Cli.run("check", "--format", "jsonl", "--files-from", list, data.resolve("a.stp"))
            .expect(0)
            .out();
    assertEquals(List.of("a.stp", "d.stp", "c.stp"), names(out));
  }

  @Test
  void aRunWithNothingToCheckDoesNotPass() throws IOException {
    Path list = Files.writeString(folder.resolve("list"), "");
    assertTrue(Cli.run("check", "--files-from", list).expect(2).err().contains("names no file"));
    assertTrue(
        Cli.run("check", "--files-from", folder.resolve("none")).expect(2).err().contains("none"));
    assertTrue(Cli.run("check").expect(2).err().contains("name a file or a folder"));
  }

  @Test
  void linesServeAsABaseline() {
    Path report = folder.resolve("known.jsonl");
    Cli.run("check", "--output", report, data).expect(1);
    Cli.run("check", "--baseline", report, data).expect(0);
  }

  @Test
  void messagesThatAreWordedLateAreThoseOfAFullReport() throws IOException {
    Path schema =
        Files.writeString(
            folder.resolve("s.exp"),
            "SCHEMA s; ENTITY bolt; size : REAL; WHERE WR1: size > 0; END_ENTITY; END_SCHEMA;");
    StringBuilder bolts = new StringBuilder("schema s\n");
    for (int i = 1; i <= 200; i++) {
      bolts.append("bolt b%d { size: -%d.5 }\n".formatted(i, i));
    }
    Path file = Files.writeString(folder.resolve("bolts.arm"), bolts);
    String json = Cli.run("validate", "--schema", schema, "--format", "json", file).expect(1).out();
    List<String> messages =
        Pattern.compile("\"message\": \"(.*?)\"")
            .matcher(json)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertEquals(200, Set.copyOf(messages).size());
    String text = Cli.run("validate", "--schema", schema, file).expect(1).out();
    assertTrue(
        text.contains("error: " + messages.get(0) + " [bolt.WR1]") && text.contains("200 errors"),
        text);
    assertFalse(text.contains(messages.get(199)), text);
  }

  @Test
  void twoFailuresAtOnePlaceKeepTheOrderOfTheirMessages() throws IOException {
    Path schema =
        Files.writeString(
            folder.resolve("s.exp"),
            "SCHEMA s; TYPE length = REAL; WHERE WR1: SELF > 0; END_TYPE; ENTITY box; z, a : length; END_ENTITY; END_SCHEMA;");
    Path file =
        Files.writeString(
            folder.resolve("box.stp"),
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('S'));ENDSEC;DATA;#1=BOX(-1.,-2.);ENDSEC;END-ISO-10303-21;");
    String text = Cli.run("validate", "--schema", schema, file).expect(1).out();
    assertTrue(
        text.indexOf("error: a ") > 0 && text.indexOf("error: a ") < text.indexOf("error: z "),
        text);
  }

  @Test
  void linesReplaceAnEarlierReportOnlyOnceThereIsOne() throws IOException {
    Path report = Files.writeString(folder.resolve("report.jsonl"), "earlier");
    Path rules = Files.writeString(folder.resolve("own.ocl"), "context Part inv: nothing");
    Cli.run("check", "--rules", rules, "--output", report, data).expect(2);
    assertEquals("earlier", Files.readString(report));
    String said =
        Cli.run("check", "--output", folder.resolve("none/report.jsonl"), data).expect(2).err();
    assertTrue(said.contains("its folder does not exist"), said);
  }

  /** Only picocli knows the two dashes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--format=json --fail-on warning",
        "--format JUNIT --ignore topology-*,geometry-* --ignore x",
        "--show-tolerated --structure-only --generic-messages --threads=1 --encoding UTF-8",
        "--format json --format text",
        "--threads two",
        "--structure-only=false"
      })
  void theQuickReadingOfOptionsAgreesWithPicocli(String options) {
    List<Object> words = new ArrayList<>(List.of(("check " + options).split(" ")));
    words.add(data.resolve("b.stp"));
    Cli quick = Cli.run(words.toArray());
    words.add(words.size() - 1, "--");
    assertEquals(Cli.run(words.toArray()), quick);
  }
}
