package org.armature.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.armature.engine.Engine;
import org.armature.express.CompilationResult;
import org.armature.express.CompiledSchema;
import org.armature.model.bundled.BundledSchemas;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.ExtensibleType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.Slot;
import org.armature.schema.SubtypeConstraint;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.armature.testing.Project;
import org.armature.testing.SchemaFiles;
import org.armature.validation.Finding;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.StructuralRules;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published pages of the five modules compile to what the bundled metamodel holds. */
@EnabledIf(Project.HAS_SHARED)
class ModulePagesTest {
  private static final List<Path> PAGES = Project.files(Project.SHARED.resolve("standard"), ".txt");

  @ParameterizedTest
  @CsvSource({
    "Product_version_relationship_arm, 2, 3",
    "Product_view_definition_relationship_arm, 2, 1",
    "Part_definition_relationship_arm, 2, 4",
    "Characterizable_object_arm, 1, 1",
    "Behaviour_identification_and_version_mim, 3, 0"
  })
  void hasTheSameDeclarationsAndVerdicts(String module, int entityCount, int ruleCount)
      throws IOException {
    CompiledSchema page = compile(module);
    OclRuleSet bundledRules =
        module.endsWith("_mim") ? BundledSchemas.mimRules() : BundledSchemas.armRules();
    Schema bundled = bundledRules.schema();
    assertEquals(declarations(page.schema(), module), declarations(bundled, module));
    List<Entity> entities =
        bundled.entities().stream().filter(entity -> entity.module().equals(module)).toList();
    assertEquals(entityCount, entities.size());
    Set<String> rules = new TreeSet<>();
    for (Entity entity : page.schema().entities()) {
      if (entity.module().equals(module)) {
        entity.rules().forEach(rule -> rules.add(rule.id()));
      }
      entity.subtypeConstraints().stream()
          .map(SubtypeConstraint::name)
          .filter(Objects::nonNull)
          .forEach(rules::add);
    }
    assertEquals(ruleCount, rules.size());
    Set<String> broken = new TreeSet<>();
    for (int seed = 0; seed < 600; seed++) {
      Population population =
          new FittingData(bundled, seed, entities + " 'supplied item' 'Supplied item'")
              .around(entities.get(seed / 3 % entities.size()), 5);
      // Next to a value that is reported as wrong, the engine holds back more verdicts than OCL
      // does.
      boolean damaged = seed % 3 == 0;
      if (damaged) {
        damage(population, new Random(seed), page.schema());
      }
      Set<String> compared = damaged ? Set.of() : rules;
      Population reduced = reduce(population, page.schema());
      List<Finding> expected = findings(reduced, Engine.rules(page));
      Set<String> fromPage = verdicts(expected, population, page.schema(), compared);
      Set<String> fromBundle =
          verdicts(findings(population, bundledRules), population, page.schema(), compared);
      assertEquals(fromPage, fromBundle, "seed " + seed);
      expected.forEach(finding -> broken.add(finding.rule()));
    }
    assertTrue(
        broken.containsAll(rules)
            && broken.containsAll(Set.of("attribute-type", "missing-attribute")),
        broken::toString);
  }

  private static CompiledSchema compile(String module) throws IOException {
    List<Path> files = new ArrayList<>(PAGES);
    files.add(Project.resources("export").resolve("supporting.exp"));
    CompilationResult result = SchemaFiles.compileAlone(files);
    assertEquals(List.of(), result.problems());
    return result.schemas().stream()
        .filter(each -> each.schema().name().equals(module))
        .findFirst()
        .orElseThrow();
  }

  /** The module's entities with their attributes, and its selects and enumerations. */
  private static Set<String> declarations(Schema schema, String module) {
    Set<String> lines = new TreeSet<>();
    for (NamedType type :
        schema.types().stream().filter(each -> each.module().equals(module)).toList()) {
      if (type instanceof Entity entity) {
        List<String> attributes =
            entity.attributes().stream()
                .map(
                    each ->
                        each.root()
                            + " "
                            + each.kind()
                            + " "
                            + each.isOptional()
                            + " "
                            + each.type())
                .toList();
        lines.add(
            entity
                + " "
                + entity.isAbstract()
                + entity.supertypes()
                + new TreeSet<>(attributes)
                + entity.storedAttributes());
      } else {
        ExtensibleType<?> members =
            type instanceof SelectType select
                ? select.members()
                : ((EnumerationType) type).members();
        lines.add(
            type
                + " "
                + members.isExtensible()
                + " "
                + members.basedOn()
                + members.declared()
                + (type instanceof SelectType select && select.isEntitiesOnly()));
      }
    }
    return lines;
  }

  /** Whether the compiled page has the attribute; the supporting schemas leave most out. */
  private static boolean isShared(Slot slot, Schema page) {
    Entity owner = page.entity(slot.attribute().owner().name());
    return owner != null && owner.attribute(slot.attribute().name()) != null;
  }

  private static void damage(Population population, Random random, Schema page) {
    for (Instance instance : population.instances()) {
      for (int i = 0; i < instance.type().size(); i++) {
        if (isShared(instance.type().slot(i), page) && random.nextInt(15) == 0) {
          Instance other =
              population.instances().get(random.nextInt(population.instances().size()));
          Object[] wrong = {null, new Object[0], 1L, known(other, page).isEmpty() ? null : other};
          instance.values()[i] = wrong[random.nextInt(wrong.length)];
        }
      }
    }
  }

  private static List<Entity> known(Instance instance, Schema page) {
    return instance.type().entities().stream()
        .map(entity -> page.entity(entity.name()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The same data, as far as the page and its supporting schemas declare it. */
  private static Population reduce(Population population, Schema page) {
    Population reduced = new Population(SchemaChoice.of(page), new Envelope());
    Map<Instance, Instance> twins = new LinkedHashMap<>();
    population.instances().stream()
        .filter(each -> !known(each, page).isEmpty())
        .forEach(each -> twins.put(each, reduced.add(new Instance(each.number()))));
    twins.forEach(
        (instance, twin) -> {
          InstanceType instanceType = page.instanceType(known(instance, page));
          Object[] values = new Object[instanceType.size()];
          Arrays.setAll(
              values,
              i ->
                  Values.replaceReferences(
                      instance.get(instanceType.slot(i).attribute().toString()), twins::get));
          twin.define(instanceType, values);
        });
    return reduced;
  }

  private static List<Finding> findings(Population population, RuleSet rules) {
    CheckContext check =
        new CheckContext(population, new Findings(), CheckContext.Settings.DEFAULT);
    StructuralRules.run(check);
    rules.check(check);
    assertEquals(List.of(), Differential.unfinished(check.findings()));
    return check.findings().sorted();
  }

  /**
   * The page's rules and the structural findings, on the instances that the page fully declares.
   */
  private static Set<String> verdicts(
      List<Finding> findings, Population population, Schema page, Set<String> rules) {
    Set<String> verdicts = new TreeSet<>();
    for (Finding finding : findings) {
      Instance instance =
          population.instances().get(Integer.parseInt(finding.instance().substring(1)) - 1);
      Slot slot = finding.attribute() == null ? null : instance.type().slot(finding.attribute());
      boolean structural = finding.rule().contains("-") && slot != null && isShared(slot, page);
      if (known(instance, page).size() == instance.type().entities().size()
          && (structural || rules.contains(finding.rule()))) {
        verdicts.add(
            finding.instance()
                + " "
                + finding.severity()
                + " "
                + finding.rule()
                + (structural ? " " + slot.name() : ""));
      }
    }
    return verdicts;
  }
}
