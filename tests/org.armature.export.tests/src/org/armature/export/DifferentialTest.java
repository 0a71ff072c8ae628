package org.armature.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.armature.schema.Entity;
import org.armature.schema.Schema;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine and Eclipse OCL agree on every operator, built-in function and statement. */
class DifferentialTest {
  @ParameterizedTest
  @ValueSource(strings = {"operators.exp", "functions.exp"})
  void everyRuleComesOutBothWaysAlike(String name, @TempDir Path folder) throws Exception {
    Path source = Project.resources("export").resolve(name);
    Differential differential = new Differential(source, folder);
    assertEquals(List.of(), differential.export().omissions());
    Schema schema = differential.compiled().schema();
    String vocabulary = Files.readString(source) + " '\uD83D\uDE00\u00e9' 'it\"s'";
    differential.limitTo(250);
    for (int seed = 0; seed < 600; seed++) {
      Entity focus = schema.entities().get(seed % schema.entities().size());
      differential.compare(
          new FittingData(schema, seed, vocabulary).around(focus, 6), "seed " + seed);
    }
    differential.assertAgreement(name);
    Set<String> oneWay = differential.exercised();
    assertEquals(differential.export().rules(), oneWay.size());
    oneWay.removeAll(differential.exercisedBothWays());
    assertEquals(Set.of(), oneWay);
  }

  @Test
  void onlyTheListedDifferencesPass(@TempDir Path folder) throws Exception {
    Differential differential =
        new Differential(Project.resources("export").resolve("limits.exp"), folder);
    String unmet =
        assertThrows(AssertionError.class, () -> differential.assertAgreement("limits.exp"))
            .getMessage();
    assertTrue(unmet.contains("but not found: probe.deep"), unmet);

    Schema schema = differential.compiled().schema();
    assertTrue(
        differential.compare(
            new FittingData(schema, 0, "'a'").around(schema.entity("probe"), 1), "a probe"));
    differential.assertAgreement("limits.exp");
    assertEquals(Set.of("probe.shallow"), differential.exercised());
    String unlisted =
        assertThrows(AssertionError.class, () -> differential.assertAgreement("another run"))
            .getMessage();
    assertTrue(
        unlisted.matches("(?s).*probe.deep.*too deep.*probe.wide.*too many calls.*"), unlisted);
  }
}
