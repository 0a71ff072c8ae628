package org.armature.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armature.express.CompiledSchema;
import org.armature.testing.Seeded;
import org.armature.validation.Finding;
import org.armature.validation.rules.CheckContext;
import org.junit.jupiter.api.Test;

/** Plans change the time that rules take, and nothing else. */
class PlanningTest {
  private static final CompiledSchema SCHEMA = Checked.resource("drawing.exp");
  private static final CompiledSchema CROWDED = Checked.resource("crowded.exp");
  private static final int FIRST_MARK = 10;

  @Seeded(tries = 60, seed = 7)
  void plannedRulesAgreeWithRulesAsWritten(long seed, boolean cyclic) {
    String data = drawing(new Random(seed), 18, cyclic);
    // As it is written, this rule's function does not end on a cycle.
    CheckContext.Settings settings = ignoring(rule -> cyclic && rule.startsWith("axes_agree"));
    Checked planned = Checked.of(SCHEMA, data, Engine.rules(SCHEMA)::check, settings);
    Checked written = Checked.of(SCHEMA, data, Engine.unplannedRules(SCHEMA)::check, settings);
    written.expect(planned.verdicts().toArray(String[]::new));
    assertEquals(List.of(), planned.unchecked());
  }

  @Test
  void findingsAreTheSameAtAnyThreadCount() {
    String data = drawing(new Random(1), 9000, false);
    Checked one = Checked.of(SCHEMA, data, Engine.rules(SCHEMA)::check, Checked.threads(1));
    assertEquals(one, Checked.of(SCHEMA, data, Engine.rules(SCHEMA)::check, Checked.threads(5)));
    assertEquals(List.of(), one.unchecked());
    Set<String> rules = one.findings().stream().map(Finding::rule).collect(Collectors.toSet());
    assertEquals(14, rules.size(), "the random drawings break every rule: " + rules);
  }

  /** As written, these would pass their step limits by far. */
  @Test
  void pathsWithoutNumberAndLongChainsAreWalkedOnce() {
    StringBuilder data = new StringBuilder("#1=SPACE(2);#2=SHEET(#1,(#10));\n");
    int last = 3000;
    for (int i = last; i >= FIRST_MARK; i--) {
      String parts = i >= last - 1 ? "" : "#" + (i + 1) + ",#" + (i + 2);
      data.append("#%d=MARK(%d,(%s));\n".formatted(i, i == last ? 3 : 2, parts));
    }
    CheckContext.Settings settings =
        ignoring(rule -> !List.of("mark.WR1", "axes_agree.WR1").contains(rule));
    Checked.of(SCHEMA, data.toString(), Engine.rules(SCHEMA)::check, settings)
        .expect("axes_agree.WR1 #3000");
  }

  @Test
  void nestedQueriesOverWholePopulationsStayWithinTheirSteps() {
    StringBuilder data = new StringBuilder();
    int count = 20_000;
    for (int i = 1; i <= count; i++) {
      data.append(
          "#%d=MARK(%d,());#%d=NOTE('%d',#%d,());\n".formatted(i, i, count + i, i, i + i % 2));
    }
    CheckContext.Settings settings = ignoring(rule -> !rule.startsWith("noted"));
    Checked.of(SCHEMA, data.toString(), Engine.rules(SCHEMA)::check, settings).expect();
  }

  @Test
  void aLongListIsSearchedThroughAnIndex() {
    CompiledSchema schema =
        Checked.schema(
            """
            ENTITY lists; few, many : LIST OF INTEGER;
            WHERE WR1 : SIZEOF(QUERY(n <* few | n IN many)) <> 15000;
            END_ENTITY;
            """);
    String few =
        IntStream.range(0, 30_000).mapToObj(String::valueOf).collect(Collectors.joining(","));
    String many =
        IntStream.range(0, 30_000).mapToObj(i -> "" + 2 * i).collect(Collectors.joining(","));
    Checked.of(schema, "#1=LISTS((" + few + "),(" + many + "));").expect("lists.WR1 #1");
  }

  @Test
  void aCycleOfMarksIsStillFoundInItsSheet() {
    String data = "#1=SPACE(2);#2=SHEET(#1,(#3));#3=MARK(2,(#4));#4=MARK(3,(#3));#5=MARK(2,(#5));";
    List<String> verdicts = Checked.of(SCHEMA, data).verdicts();
    assertTrue(
        verdicts.containsAll(List.of("axes_agree.WR1 #4", "mark.WR1 #5")), verdicts.toString());
  }

  @Seeded(tries = 24, seed = 3)
  void reusedPassesAgreeWithRulesAsWritten(long seed, boolean damaged) {
    String data = links(new Random(seed), 150, 0, damaged);
    Checked planned = Checked.of(CROWDED, data);
    Checked written =
        Checked.of(CROWDED, data, Engine.unplannedRules(CROWDED)::check, Checked.threads(1));
    assertIterableEquals(written.findings(), planned.findings());
    assertEquals(List.of(), damaged ? planned.unfinished() : planned.unchecked());
  }

  @Test
  void eachOfManyLinksMayLookAtAllTheOthers() {
    String data = links(new Random(1), 30_000, 1, false);
    CheckContext.Settings settings = ignoring(rule -> !rule.startsWith("balanced"));
    Checked.of(CROWDED, data, Engine.rules(CROWDED)::check, settings).expect();
  }

  /** Links from five nodes to two of them. Damage makes some results doubtful. */
  private static String links(Random random, int count, int lightest, boolean damaged) {
    StringBuilder data = new StringBuilder();
    for (int i = 1; i <= 5; i++) {
      data.append("#%d=NODE(%d);\n".formatted(i, lightest + i - 1));
    }
    if (damaged && random.nextInt(3) == 0) {
      data.append("#8=STRANGER(#2);\n");
    }
    for (int i = 0; i < count; i++) {
      int below = 1 + random.nextInt(2);
      String above = "#" + (1 + random.nextInt(5));
      if (damaged && below == 1 && random.nextInt(5) == 0) {
        above = random.nextBoolean() ? "$" : "#9";
      }
      String others = List.of("", "#1", "#2,#2", "#3").get(random.nextInt(4));
      data.append(
          "#%d=LINK(%s,#%d,%d,(%s));\n".formatted(10 + i, above, below, random.nextInt(6), others));
    }
    return data.toString();
  }

  private static CheckContext.Settings ignoring(Predicate<String> ignored) {
    return new CheckContext.Settings(2, ignored, () -> false, null);
  }

  /** Marks refer to near neighbours within blocks of 18, and without cycles only to later ones. */
  private static String drawing(Random random, int marks, boolean cyclic) {
    StringBuilder data = new StringBuilder("#1=SPACE(2);\n#2=SPACE(3);\n");
    int next = FIRST_MARK + marks;
    for (int i = 0; i < marks; i++) {
      int block = FIRST_MARK + i / 18 * 18;
      int self = FIRST_MARK + i;
      String entity = List.of("MARK", "BOLD", "FAINT").get(random.nextInt(3));
      String parts = some(random, cyclic ? block : self + 1, block + 18);
      data.append("#%d=%s(%d,(%s));\n".formatted(self, entity, 2 + random.nextInt(2), parts));
      String text =
          random.nextBoolean() ? "a" : "t" + random.nextInt(random.nextBoolean() ? 5 : marks);
      data.append(
          "#%d=NOTE('%s',#%d,(%s));\n"
              .formatted(
                  next++, text, block + random.nextInt(18), some(random, block, block + 18)));
      if (i % 4 == 0) {
        data.append(
            "#%d=SHEET(#%d,(%s));\n"
                .formatted(next++, 1 + random.nextInt(2), some(random, block, block + 18)));
      }
    }
    return data.toString();
  }

  private static String some(Random random, int from, int to) {
    Set<String> references = new TreeSet<>();
    for (int i = from < to ? random.nextInt(3) : 0; i > 0; i--) {
      references.add("#" + (from + random.nextInt(to - from)));
    }
    return String.join(",", references);
  }
}
