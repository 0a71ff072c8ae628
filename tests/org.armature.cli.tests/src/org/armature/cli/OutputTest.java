package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  private static final Path DATA = Project.RULE_CASES.resolve("common.arm");
  private static final String SCHEMA = "SCHEMA shop;\nENTITY bolt; END_ENTITY;\nEND_SCHEMA;\n";

  @TempDir Path folder;
  private Path schema;

  @BeforeEach
  void writeSchema() throws IOException {
    schema = Files.writeString(folder.resolve("shop.exp"), SCHEMA);
  }

  private static Cli run(List<Object> command, Path output) {
    List<Object> words = new ArrayList<>(command);
    words.addAll(List.of("--output", output));
    return Cli.run(words.toArray());
  }

  private void assertKept(Path victim) throws IOException {
    byte[] before = Files.readAllBytes(victim);
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("check", DATA),
            List.of("validate", DATA),
            List.of("show", DATA),
            List.of("query", DATA, "1"),
            List.of("diagram", DATA),
            List.of("schema", "compile", schema, "--out", folder.resolve("model")),
            List.of("schema", "add", schema),
            List.of("completion"))) {
      String err = run(command, victim).expect(2).err();
      assertTrue(err.contains("the output would replace") || err.contains("end in .svg"), err);
      assertArrayEquals(before, Files.readAllBytes(victim), command.toString());
    }
    assertFalse(Files.exists(folder.resolve("model")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a.stp", "A.STEP", "a.arm", "a.xmi", "a.ifcZIP", "a.exp", "a.ecore", "a.ocl"})
  void aDamagedFileIsKnownByItsEnding(String name) throws IOException {
    assertKept(Files.writeString(folder.resolve(name), "torn"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.stp", "a.arm", "a.xmi", "a.stpZ", "a.arm.gz"})
  void dataIsKnownByItsContent(String name) throws IOException {
    Cli.run("convert", DATA, folder.resolve(name)).expect(0);
    assertKept(Files.move(folder.resolve(name), folder.resolve("a.svg")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(* ours *)\n" + SCHEMA,
        "A module page\n\nEXPRESS specification:\n*)\n" + SCHEMA,
        "/* exported */ ISO-10303-21;HEADER;",
        "// stock\nimport \"b.arm\"",
        "Part & Other both {\n  id: \"1\" }",
        "-- ours\ncontext Part\ninv named: name <> ''",
        "<?xml version=\"1.0\"?>\n<ecore:EPackage name=\"shop\"/>"
      })
  void textIsKnownInAnyEncoding(String text) throws IOException {
    assertKept(Files.writeString(folder.resolve("a.txt"), text));
    assertKept(Files.writeString(folder.resolve("a.txt"), text, StandardCharsets.UTF_16));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkHidesNothing() throws IOException {
    Path torn = Files.writeString(folder.resolve("torn.stp"), "torn");
    assertKept(Files.createSymbolicLink(folder.resolve("a.svg"), torn));
    assertKept(Files.createLink(folder.resolve("b.svg"), schema));
  }

  @Test
  void theBaselineIsAnInput() {
    Path known = folder.resolve("known.json");
    run(List.of("check", DATA), known).expect(0);
    assertTrue(
        run(List.of("check", DATA, "--baseline", known), known).expect(2).err().contains("input"));
  }

  @Test
  void anEarlierResultIsReplacedThoughItQuotesData() throws IOException {
    Path step = Files.writeString(folder.resolve("a.stp"), "ISO-10303-21; FILE_SCHEMA(;");
    Path broken = Files.writeString(folder.resolve("b.exp"), "SCHEMA b; ENTITY;");
    List<List<Object>> commands = new ArrayList<>();
    for (String format : List.of("text", "json", "sarif", "junit", "html")) {
      commands.add(List.of("validate", step, DATA, "--format", format));
      commands.add(List.of("schema", "compile", broken, "--out", folder, "--format", format));
    }
    commands.add(List.of("show", DATA));
    commands.add(List.of("query", DATA, "Part.allInstances()"));
    commands.add(List.of("diagram", DATA));
    commands.add(List.of("completion"));
    commands.add(List.of("check", DATA));
    Path output = Files.writeString(folder.resolve("result.svg"), "");
    for (List<Object> command : commands) {
      String before = Files.readString(output);
      assertFalse(run(command, output).err().contains("would replace"), before);
      assertNotEquals(before, Files.readString(output));
    }
  }

  @Test
  void convertStillReplacesData() throws IOException {
    Path target = Files.writeString(folder.resolve("a.stp"), "ISO-10303-21;");
    Cli.run("convert", DATA, target).expect(0);
    assertTrue(Files.readString(target).contains("PRODUCT("));
  }

  @ParameterizedTest
  @CsvSource({
    "r.html,html",
    "R.HTM,html",
    "r.json,json",
    "r.sarif,sarif",
    "r.sarif.json,sarif",
    "r.xml,junit",
    "r.log,text"
  })
  void checkGoesByTheEndingAndValidateSaysThatItDoesNot(String name, String format)
      throws IOException {
    Path file = folder.resolve(name);
    assertEquals("", run(List.of("check", DATA), file).expect(0).err());
    assertEquals(Cli.run("check", DATA, "--format", format).out(), Files.readString(file));
    run(List.of("check", DATA, "--format", "text"), file).expect(0);
    assertEquals(Cli.run("check", DATA).out(), Files.readString(file));

    String note = "armature: note: %s gets plain text, whatever its ending; add --format %s";
    assertEquals(
        format.equals("text") ? "" : note.formatted(file, format),
        run(List.of("validate", DATA), file).expect(0).err().strip());
    assertEquals(Cli.run("validate", DATA).out(), Files.readString(file));
    assertEquals("", run(List.of("validate", DATA, "--format", "text"), file).err());
  }

  @Test
  void showSaysSoToo() {
    assertTrue(
        run(List.of("show", DATA), folder.resolve("a.json")).err().contains("--format json"));
  }
}
