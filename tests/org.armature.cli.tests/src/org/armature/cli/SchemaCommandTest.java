package org.armature.cli;

import static org.armature.testing.SchemaFiles.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.testing.SchemaFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaCommandTest {
  private SchemaFiles files;
  private Path out;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new SchemaFiles(folder);
    out = folder.resolve("out");
  }

  @Test
  void compilesAndSaysWhatHasNoOclForm() throws IOException {
    files.write("lib/t.exp", "SCHEMA t; TYPE size = REAL; END_TYPE; END_SCHEMA;");
    Path file =
        files.write(
            "s.exp",
            schema("USE FROM t; ENTITY e; a : size; WHERE wr1 : a > 0; wr2 : b > 0; END_ENTITY;"));
    String said =
        Cli.run(
                "schema",
                "compile",
                file,
                "--out",
                out,
                "--schema-path",
                files.folder().resolve("lib"))
            .expect(0)
            .out();
    assertTrue(said.startsWith(file + ":1:68: warning: unknown name b"), said);
    assertTrue(said.contains("rule e.WR2 has no OCL form: "), said);
    assertTrue(said.contains("s: 1 of 2 WHERE rules have an OCL form (50.0%)"), said);
    assertEquals(4, Project.files(out, ".ecore", ".genmodel", ".ocl").size());
  }

  @Test
  void writesNothingForASchemaWithErrors() throws IOException {
    Path file = files.write("s.exp", schema("ENTITY e;\na : nothing;\nb REAL; END_ENTITY;"));
    List<String> lines =
        Cli.run("schema", "compile", file, "--out", out).expect(1).out().lines().toList();
    assertEquals(2, lines.size());
    assertEquals(file + ":3:3: error: expected ':', but found 'REAL' [syntax]", lines.get(1));
    assertFalse(Files.exists(out));
    String json = Cli.run("schema", "add", file, "--format", "json").expect(1).out();
    assertTrue(json.contains("\"rule\": \"unresolved-reference\""), json);
  }

  @Test
  void cannotCompileAMissingFileOrTwoSchemasOfOneName() throws IOException {
    assertTrue(
        Cli.run("schema", "compile", "gone.exp", "--out", out)
            .expect(2)
            .err()
            .contains("gone.exp: no such file"));
    Path first = files.write("a.exp", schema(""));
    Path second = files.write("b.exp", schema(""));
    assertTrue(
        Cli.run("schema", "compile", first, second, "--out", out)
            .expect(2)
            .err()
            .contains("both hold a schema s"));
  }

  @Test
  void fetchesAndRemovesNothingThatIsNotThere() {
    String unknown = Cli.run("schema", "fetch", "ifc4", "ap999", "--from", out).expect(2).err();
    assertTrue(unknown.startsWith("armature: no address is known for 'ap999'; there are"), unknown);
    String failed =
        Cli.run("schema", "fetch", "ifc4", "ap214", "--from", files.folder()).expect(2).err();
    assertEquals(2, failed.lines().filter(line -> line.contains("To add it by hand")).count());
    assertTrue(Cli.run("schema", "remove", "absent").expect(2).err().contains("no such schema"));
  }

  @Test
  void listsTheSchemasOnThePath() throws IOException {
    Path file = files.write("a.exp", schema("ENTITY e; END_ENTITY;"));
    assertTrue(
        Cli.run("schema", "list", "--schema-path", files.folder())
            .expect(0)
            .out()
            .startsWith("s (1 entity): " + file));
  }
}
