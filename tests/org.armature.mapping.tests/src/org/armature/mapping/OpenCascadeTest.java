package org.armature.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.armature.contents.Differences;
import org.armature.core.Armature;
import org.armature.core.Level;
import org.armature.testing.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Another STEP system reads what we write. With {@code -Darmature.occt=required} it must be
 * installed.
 */
class OpenCascadeTest {
  private static final String PROGRAM = "occt-draw";

  @TempDir Path folder;

  @BeforeAll
  static void needsTheProgram() {
    boolean found =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, PROGRAM)));
    assertTrue(
        found || !"required".equals(System.getProperty("armature.occt")),
        PROGRAM + " is not on the PATH");
    assumeTrue(found, PROGRAM + " is not on the PATH");
  }

  @Test
  void itFindsTheProductsOfTheExample() throws Exception {
    Path file = Project.ROOT.resolve("examples/bike-rack.stp");
    String types =
        draw(file, "pload XSDRAW; xinit STEP; xload $env(STEP_FILE); listtypes xst-model-all");
    assertEquals(List.of("10"), matches("(\\d+)\\s+PRODUCT\\R", types));
    Map<String, List<String>> structure = structure(file);
    assertEquals(
        Set.of(
            "Rear rack",
            "Deck",
            "Strut",
            "Seat stay bracket",
            "Screw M5 x 12",
            "Aluminium tube 10 x 1.5",
            "Steel tube 10 x 0.8",
            "Stainless sheet 2 mm"),
        structure.keySet());
    // It does not know a usage with a quantity, so the screws stand beside the rack.
    assertEquals(List.of("Deck", "Strut", "Strut"), structure.get("Rear rack"));
    assertEquals(List.of("Seat stay bracket"), structure.get("Deck"));
  }

  @Test
  void itFindsComponentsWhereTheArmPlacesThem() throws Exception {
    Path file = folder.resolve("hinge.stp");
    Armature.create().convert(Project.ROOT.resolve("examples/hinge.arm"), file);
    assertEquals(
        List.of(), changesOfStructure(Project.ROOT.resolve("examples/hinge.arm"), rewritten(file)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"as1-oc-214.stp", "as1-tu-203.stp", "dm1-id-214.stp"})
  @EnabledIf(Project.HAS_SHARED)
  void whatItWritesAgainHasTheSameStructureAndPlaces(String name) throws Exception {
    Path original = Project.SHARED.resolve("corpus/files").resolve(name);
    assertEquals(List.of(), changesOfStructure(original, rewritten(original)));
  }

  private Path rewritten(Path file) throws Exception {
    Path copy = folder.resolve("again.stp");
    draw(file, "pload MODELING XDE OCAF; ReadStep D $env(STEP_FILE); WriteStep D {" + copy + "}");
    return copy;
  }

  private static List<String> changesOfStructure(Path old, Path now) throws Exception {
    return Armature.create().diff(old, now).changes().stream()
        .filter(
            change ->
                Set.of(Differences.Subject.USAGE, Differences.Subject.PLACEMENT)
                    .contains(change.subject()))
        .map(change -> change.product() + " " + change.message())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"as1-oc-214.stp", "as1-tu-203.stp"})
  @EnabledIf(Project.HAS_SHARED)
  void anAssemblyKeepsItsStructureThroughTheArm(String name) throws Exception {
    Path original = Project.SHARED.resolve("corpus/files").resolve(name);
    Armature.create().convert(original, folder.resolve("view.arm"), Level.ARM);
    Armature.create().convert(folder.resolve("view.arm"), folder.resolve("back.stp"));
    Map<String, List<String>> expected = structure(original);
    assertEquals(13, expected.values().stream().mapToInt(List::size).sum());
    assertEquals(expected, structure(folder.resolve("back.stp")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "as1-oc-214.stp",
        "dm1-id-214.stp",
        "ap203_example.stp",
        "nist_ftc_11_asme1_ap242-e2.stp"
      })
  @EnabledIf(Project.HAS_SHARED)
  void aRoundTripKeepsTheSolids(String name) throws Exception {
    Path original = Project.SHARED.resolve("corpus/files").resolve(name);
    Armature armature = Armature.create();
    armature.convert(original, folder.resolve("direct.stp"));
    armature.convert(original, folder.resolve("text.arm"));
    armature.convert(folder.resolve("text.arm"), folder.resolve("back.stp"));
    List<String> expected = solids(original);
    assertEquals(5, expected.size(), expected.toString());
    assertFalse(expected.contains("SOLID     : 0"));
    assertEquals(expected, solids(folder.resolve("direct.stp")));
    assertEquals(expected, solids(folder.resolve("back.stp")));
  }

  /** The counts of vertices, edges, faces and solids, and the volume. */
  private List<String> solids(Path file) throws Exception {
    String output =
        draw(
            file,
            "pload MODELING XSDRAW; testreadstep $env(STEP_FILE) s; puts [nbshapes s -t]; puts [vprops s -full]");
    return matches("((?:VERTEX|EDGE|FACE|\\bSOLID|Mass) *: +\\S+)", output);
  }

  /** The sorted names of each product's components, by its name. */
  private Map<String, List<String>> structure(Path file) throws Exception {
    String dump =
        draw(file, "pload MODELING XDE OCAF; ReadStep D $env(STEP_FILE); puts [Xdump D]")
            .split("Free Shapes")[0];
    Map<String, String> names = new HashMap<>();
    Pattern.compile("(?m)^(?:ASSEMBLY|PART) \\w+ ([\\d:]+) \"(.*)\"")
        .matcher(dump)
        .results()
        .forEach(shape -> names.put(shape.group(1), shape.group(2)));
    Map<String, List<String>> structure = new TreeMap<>();
    names.forEach(
        (entry, name) ->
            structure.put(
                name,
                matches("INSTANCE \\w+ " + entry + ":\\d+ \\(refers to ([\\d:]+)", dump).stream()
                    .map(names::get)
                    .sorted()
                    .toList()));
    return structure;
  }

  private String draw(Path file, String commands) throws Exception {
    Path log = folder.resolve("draw.log");
    ProcessBuilder builder =
        new ProcessBuilder(PROGRAM, "-b", "-c", commands)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("STEP_FILE", file.toString());
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), PROGRAM + " did not end");
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(log, StandardCharsets.ISO_8859_1);
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
