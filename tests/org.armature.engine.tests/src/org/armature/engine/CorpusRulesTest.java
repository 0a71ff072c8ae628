package org.armature.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.armature.express.CompiledSchema;
import org.armature.express.SchemaCatalog;
import org.armature.testing.Project;
import org.armature.validation.Finding;
import org.armature.validation.rules.CheckContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** The published schemas' rules on real files. */
@EnabledIf(Project.HAS_SHARED)
class CorpusRulesTest {
  private static final Path CORPUS = Project.SHARED.resolve("corpus");
  private static final Pattern FILE_SCHEMA = Pattern.compile("FILE_SCHEMA[\\s(]*'([^']*)'");

  /** The type allows 'center' and the file has 'CENTER'; EXPRESS compares strings by character. */
  private static final Set<String> WRONG_VERDICTS =
      Set.of("pass-3-box-alignment-CENTER-uppercase-ifc2x3.ifc");

  private static final String AP214 = "as1-oc-214.stp";
  private static final String AP242 = "nist_ctc_01_asme1_ap242-e1.stp";

  private static SchemaCatalog catalog;

  @BeforeAll
  static void findSchemas(@TempDir Path home) {
    catalog =
        new SchemaCatalog(
            List.of(CORPUS.resolve("schemas")), home.resolve("store"), home.resolve("cache"));
  }

  /** One instance of each rule in the expected list has been traced through the schema's text. */
  @Test
  void everyRuleIsEvaluatedAndOnlyTheKnownOnesFail() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path file : Project.files(CORPUS.resolve("files"), "")) {
      String text = read(file);
      if (schemaOf(text) == null) {
        lines.add(file.getFileName() + " has no schema in the corpus");
        continue;
      }
      Checked checked = check(text);
      boolean faulty = checked.findings().stream().anyMatch(found -> !found.rule().contains("."));
      assertEquals(List.of(), faulty ? checked.unfinished() : checked.unchecked(), file.toString());
      Map<String, Integer> counts = new TreeMap<>();
      for (Finding finding : failedRules(text)) {
        counts.merge(finding.rule(), 1, Integer::sum);
      }
      counts.forEach((rule, count) -> lines.add(file.getFileName() + " " + rule + " " + count));
    }
    assertEquals(
        Files.readAllLines(Project.resources("engine").resolve("corpus-failures.txt")), lines);
  }

  @TestFactory
  Stream<DynamicTest> ifcVerdictsHold() {
    return Project.files(CORPUS.resolve("verdicts/ifc-rules"), ".ifc").stream()
        .map(
            file -> {
              String name = file.getFileName().toString();
              return DynamicTest.dynamicTest(
                  name,
                  () -> {
                    List<Finding> failed = failedRules(read(file));
                    boolean passes = name.startsWith("pass") && !WRONG_VERDICTS.contains(name);
                    assertEquals(passes, failed.isEmpty(), name + " " + failed);
                    assertEquals(List.of(), check(read(file)).unfinished());
                  });
            });
  }

  @Test
  void plansChangeNoVerdict() throws IOException {
    for (String name :
        List.of(
            "SOT-583-3.stp", "io1-cm-214.stp", "827-7362-090.stp", "catia-v5-ap242.stp", AP242)) {
      String text = read(CORPUS.resolve("files").resolve(name));
      CompiledSchema schema = schemaOf(text);
      Checked.file(
              schema, text, Engine.unplannedRules(schema)::check, CheckContext.Settings.DEFAULT)
          .expectBesideFaults(check(text).verdicts().toArray(String[]::new));
    }
  }

  @Test
  void aZeroDirectionIsCaught() throws IOException {
    // The placement that has it as its axis then has no plane either.
    assertEquals(
        List.of("axis2_placement_3d.WR4 #11", "direction.WR1 #13"),
        damage(AP214, "(#13 = DIRECTION\\('',)[^;]*", "$1(0.,0.,0.))"));
  }

  @Test
  void aNegativeRadiusIsCaught() throws IOException {
    assertEquals(
        List.of("non_negative_length_measure.WR1 #998", "positive_length_measure.WR1 #998"),
        damage(AP242, "(#998=CIRCLE\\('',#3966,)", "$1-"));
  }

  @Test
  void anOpenEdgeLoopIsCaught() throws IOException {
    assertEquals(
        List.of("path.WR1 #67"), damage(AP214, "\\(#68,#103,#131,#159\\)", "(#68,#131,#103,#159)"));
    List<String> found = damage(AP214, "\\(#68,#103,#131,#159\\)", "(#68,#103,#131)");
    assertEquals(List.of("edge_loop.WR1 #67", "representation_item.WR1 #159"), found);
  }

  @Test
  void aWrongKnotCountIsCaught() throws IOException {
    List<String> found =
        damage(AP214, "(B_SPLINE_CURVE_WITH_KNOTS\\('',[^;]*?\\.F\\.,\\s*\\()", "$11,");
    assertEquals(
        List.of("b_spline_curve_with_knots.WR1", "b_spline_curve_with_knots.WR2"),
        found.stream().map(one -> one.split(" ")[0]).toList());
  }

  @Test
  void anAssemblyCycleIsCaught() throws IOException {
    List<String> found = damage(AP214, "('nut_1','',#39),#742", "$1,#5");
    assertTrue(
        found.containsAll(
            List.of("product_definition_usage.WR1 #751", "product_definition_usage.WR1 #1137")),
        found.toString());
  }

  @Test
  void aDanglingReferenceGivesOneFinding() throws IOException {
    assertEquals(
        List.of("unresolved-reference #69"),
        damage(AP214, "(#69 = EDGE_CURVE\\('',#70,#72,)#74", "$1#99999"));
  }

  /** The findings that changing the first match of a pattern adds. */
  private static List<String> damage(String name, String pattern, String replacement)
      throws IOException {
    String text = read(CORPUS.resolve("files").resolve(name));
    String damaged = text.replaceFirst(pattern, replacement);
    assertNotEquals(text, damaged);
    Checked checked = check(damaged);
    assertEquals(List.of(), checked.unfinished());
    List<String> added = new ArrayList<>(checked.verdicts());
    added.removeAll(check(text).verdicts());
    return added;
  }

  private static List<Finding> failedRules(String text) throws IOException {
    List<Finding> found = new ArrayList<>(check(text).findings());
    found.removeAll(
        Checked.file(schemaOf(text), text, check -> {}, CheckContext.Settings.DEFAULT).findings());
    return found;
  }

  private static Checked check(String text) throws IOException {
    CompiledSchema schema = schemaOf(text);
    return Checked.file(schema, text, Engine.rules(schema)::check, CheckContext.Settings.DEFAULT);
  }

  private static CompiledSchema schemaOf(String text) throws IOException {
    Matcher name = FILE_SCHEMA.matcher(text);
    assertTrue(name.find());
    return catalog.find(List.of(name.group(1).replaceAll("[\r\n]", "")));
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }
}
