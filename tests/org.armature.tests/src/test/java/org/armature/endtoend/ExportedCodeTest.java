package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.testing.StockTools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** What {@code schema compile} writes serves stock tools that have none of our bundles. */
class ExportedCodeTest {
  private static final Path AWKWARD = Project.resources("export").resolve("awkward.exp");

  @TempDir Path folder;

  @Test
  void loadsWithNoneOfOurCode() throws Exception {
    export(AWKWARD);
    Path tests =
        Path.of(StockTools.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                tests + File.pathSeparator + GeneratedJava.stockClassPath(),
                StockTools.class.getName(),
                written(".ecore").toString(),
                written(".ocl").toString())
            .redirectErrorStream(true)
            .start();
    assertEquals(
        "2", new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
    assertEquals(0, process.waitFor());
  }

  @Test
  void proseStaysTextInJava() throws IOException {
    export(AWKWARD);
    assertEquals(List.of(), StockTools.errors(StockTools.load(written(".ecore"))));
    Path collection =
        GeneratedJava.compile(written(".genmodel"), folder).stream()
            .filter(file -> file.endsWith("Collection.java"))
            .findFirst()
            .orElseThrow();
    assertTrue(
        Files.readString(collection)
            .contains("ends *&#47; here &#60;b&#62;&#38; &#92;u000a &#64;deprecated"));
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void javaFromIfc4Compiles() throws IOException {
    export(Project.SHARED.resolve("corpus/schemas/IFC4.exp"));
    assertTrue(
        GeneratedJava.compile(written(".genmodel"), folder)
            .contains(folder.resolve("src-gen/ifc4/impl/IfcWallImpl.java")));
  }

  private void export(Path schema) {
    Cli.run("schema", "compile", schema, "--out", folder.resolve("out")).expect(0);
  }

  private Path written(String ending) {
    return Project.files(folder.resolve("out"), ending).stream()
        .filter(file -> !file.endsWith("exchange.ecore"))
        .findFirst()
        .orElseThrow();
  }
}
