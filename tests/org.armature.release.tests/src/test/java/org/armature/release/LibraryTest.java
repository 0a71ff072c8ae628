package org.armature.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The installed artifacts, in programs that plain Maven builds. */
class LibraryTest {
  private static final String RULE = "[Make_from_relationship.WR2]";

  @TempDir Path project;

  @Test
  void theExampleValidatesAndWritesStep() throws Exception {
    Release.copy("examples/library", project);
    Release.maven(project, "compile", "exec:java")
        .expect(0)
        .says("Diagnostician: ", RULE, "Wrote ")
        .neverSays("[WARNING]")
        .neverSays("Exception");
    String step = Files.readString(project.resolve("target/bracket.stp"));
    assertTrue(step.contains("MAKE_FROM_USAGE_OPTION(") && step.contains("'BR-100'"), step);
  }

  @Test
  void theModelAloneIsEnoughForDiagnostician() throws Exception {
    Release.copy("examples/library", project);
    Path pom = project.resolve("pom.xml");
    Release.write(pom, Files.readString(pom).replace("org.armature.core", "org.armature.model"));
    Release.write(
        project.resolve("src/main/java/com/example/bracket/WriteBracket.java"),
        """
        package com.example.bracket;

        public class WriteBracket {
          public static void main(String[] arguments) {
            var checker = org.eclipse.emf.ecore.util.Diagnostician.INSTANCE;
            System.out.println(checker.validate(new Bracket(-1).cut));
            System.out.println("good: " + checker.validate(new Bracket(1).cut).getChildren());
          }
        }
        """);
    Release.maven(project, "compile", "exec:java").expect(0).says(RULE, "good: []");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core/Armature", "validation/Finding", "model/arm/products/Part"})
  void aPublicTypeHasSourceAndJavadoc(String type) throws IOException {
    String bundle = "org.armature." + type.substring(0, type.indexOf('/'));
    String jar =
        Release.ROOT.resolve("bundles/%1$s/target/%1$s-".formatted(bundle)) + Release.VERSION;
    try (ZipFile sources = new ZipFile(jar + "-sources.jar");
        ZipFile javadoc = new ZipFile(jar + "-javadoc.jar")) {
      assertNotNull(sources.getEntry("org/armature/" + type + ".java"));
      assertNotNull(javadoc.getEntry("org/armature/" + type + ".html"));
      assertEquals(
          List.of(),
          javadoc.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches(".*/(internal|impl)/.*"))
              .toList());
    }
  }
}
