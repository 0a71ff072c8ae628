package org.armature.ocl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.testing.Project;
import org.armature.testing.Seeded;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;

/** The linear graph passes give the verdicts of the OCL that they stand in for. */
class GraphRulesTest {
  private static final OclRuleSet ARM_BY_OCL = withoutGraphPasses(BundledSchemas.arm());
  private static final OclRuleSet MIM_BY_OCL = withoutGraphPasses(BundledSchemas.mim());

  @Seeded(seed = 10303, tries = 150)
  void inTheArm(long seed) {
    agree(
        BundledSchemas.armRules(),
        ARM_BY_OCL,
        seed,
        "Part_view_definition",
        List.of("Definitional_part_view_usage", "Next_assembly_usage", "View_definition_usage"),
        "relating_view",
        "related_view");
  }

  @Seeded(seed = 1032, tries = 40)
  void onTheTiesOfFeatures(long seed) {
    agree(
        BundledSchemas.armRules(),
        ARM_BY_OCL,
        seed,
        "Representation",
        List.of("Item_identified_representation_usage"),
        "used_representation",
        "identified_item");
  }

  @Seeded(seed = 10303, tries = 100)
  void inTheMim(long seed) {
    agree(
        BundledSchemas.mimRules(),
        MIM_BY_OCL,
        seed,
        "product_definition",
        List.of(
            "product_definition_usage",
            "make_from_usage_option",
            "product_definition_relationship"),
        "relating_product_definition",
        "related_product_definition");
  }

  private static OclRuleSet withoutGraphPasses(Schema schema) {
    Path file = Project.ROOT.resolve("bundles/org.armature.model/model/" + schema + ".ocl");
    try {
      String text = Files.readString(file).replaceAll("@(bulk|message) .*", "");
      return OclRuleSet.of(
          List.of(OclDocument.parse(file.toString(), text)),
          List.of(schema),
          List.of(),
          SchemaChoice.of(schema));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void agree(
      OclRuleSet rules,
      OclRuleSet byOclAlone,
      long seed,
      String node,
      List<String> edges,
      String from,
      String to) {
    Random random = new Random(seed);
    Schema schema = rules.schema();
    Population population = new Population(SchemaChoice.of(schema), new Envelope());
    int nodes = 2 + random.nextInt(7);
    for (int i = 0; i < nodes; i++) {
      population.add(new Instance(schema.instanceType(schema.entity(node))));
    }
    for (int i = random.nextInt(20); i > 0; i--) {
      Instance edge =
          population.add(
              new Instance(
                  schema.instanceType(schema.entity(edges.get(random.nextInt(edges.size()))))));
      edge.setPosition(edge.index(), 1);
      for (String end : List.of(from, to)) {
        edge.set(
            end,
            random.nextInt(15) == 0 ? null : population.instances().get(random.nextInt(nodes)));
      }
    }
    assertEquals(verdicts(population, byOclAlone), verdicts(population, rules));
  }

  private static List<String> verdicts(Population population, OclRuleSet rules) {
    Findings findings = new Findings();
    rules.check(new CheckContext(population, findings, CheckContext.Settings.DEFAULT));
    assertEquals(List.of(), findings.uncheckedRules());
    return findings.sorted().stream()
        .map(finding -> finding.line() + " " + finding.rule())
        .toList();
  }
}
