package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.schema.data.Population;
import org.armature.testing.Project;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** As a stand-in, the whole {@code mim} refuses nothing that a published schema allows. */
@EnabledIf(Project.HAS_SHARED)
class MimEditionsTest {
  private static final Path CORPUS = Project.SHARED.resolve("corpus");
  private static final Schema MIM = BundledSchemas.mim();
  private static final Pipeline WITHOUT_SCHEMAS = new Pipeline(Options.DEFAULT);
  private static final Pipeline WITH_SCHEMAS =
      new Pipeline(
          Options.DEFAULT.withSchemas(
              null, List.of(CORPUS.resolve("schemas"), CORPUS.resolve("editions"))));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "schemas/ap203.exp",
        "schemas/ap203e2_mim_lf.exp",
        "schemas/ap209_N8334_mim_lf.exp",
        "schemas/AP214E3_2010.exp",
        "schemas/242_n8324_mim_lf.exp",
        "editions/ap242e2.exp",
        "editions/ap242e3.exp",
        "editions/ap242e4.exp",
        "schemas/ap242ed4_mim_lf_TY.exp"
      })
  void eachEntityTakesWhatTheEditionAllows(String file) throws IOException {
    Schema edition = WITH_SCHEMAS.schema(CORPUS.resolve(file).toString());
    List<Entity> shared =
        MIM.entities().stream().filter(ours -> edition.entity(ours.name()) != null).toList();
    List<String> differences = new ArrayList<>();
    for (Entity ours : shared) {
      if (ours.lineage().stream().noneMatch(Entity::variesByEdition)) {
        compare(ours, edition, differences);
      }
    }
    assertEquals(List.of(), differences);
    assertTrue(shared.size() > 150, "only " + shared.size() + " entities were compared");
  }

  private static void compare(Entity ours, Schema edition, List<String> differences) {
    Entity theirs = edition.entity(ours.name());
    for (Entity above : theirs.lineage()) {
      if (MIM.entity(above.name()) != null && !ours.isA(MIM.entity(above.name()))) {
        differences.add(ours + " is no " + above);
      }
    }
    InstanceType ourType = MIM.instanceType(ours);
    InstanceType theirType = edition.instanceType(theirs);
    if (!layout(ours).equals(layout(theirs))) {
      differences.add(layout(ours) + " should be " + layout(theirs));
      return;
    }
    for (int i = 0; i < ourType.size(); i++) {
      Slot our = ourType.slot(i);
      Slot their = theirType.slot(i);
      if (our.derived() != their.derived()
          || !our.derived()
              && (their.optional() && !our.optional()
                  || !takes(our.type(), their.type(), edition))) {
        differences.add(ours + "." + our.name() + " is narrower than " + their.type());
      }
    }
  }

  private static List<String> layout(Entity entity) {
    return entity.lineage().stream()
        .flatMap(above -> above.storedAttributes().stream())
        .map(Attribute::toString)
        .toList();
  }

  private static boolean takes(Type ourDeclared, Type theirDeclared, Schema edition) {
    Type ours = ourDeclared.underlying();
    Type theirs = theirDeclared.underlying();
    if (ours instanceof AggregateType our) {
      return theirs instanceof AggregateType their
          && our.minSize() <= their.minSize()
          && our.maxSize() >= their.maxSize()
          && (!our.forbidsDuplicates() || their.forbidsDuplicates())
          && takes(our.element(), their.element(), edition);
    } else if (ours instanceof EnumerationType our) {
      return theirs instanceof EnumerationType their && our.items().containsAll(their.items());
    } else if (ours instanceof SimpleType our) {
      return theirs instanceof SimpleType their && our.kind() == their.kind();
    }
    return takesTypedValues(ours, theirs, edition)
        && (ours instanceof SelectType select && select.isOpen()
            || MIM.entities().stream()
                .filter(entity -> holds(theirs, edition.entity(entity.name()), edition))
                .allMatch(entity -> holds(ours, entity, MIM)));
  }

  private static boolean takesTypedValues(Type ours, Type theirs, Schema edition) {
    if (!(theirs instanceof SelectType their) || their.valueTypes().isEmpty()) {
      return true;
    }
    return ours instanceof SelectType our
        && their.valueTypes().stream()
            .allMatch(
                member ->
                    MIM.type(member.name()) != null && our.selects(MIM.type(member.name()))
                        ? takes(MIM.type(member.name()), member, edition)
                        : our.isOpen());
  }

  private static boolean holds(Type type, Entity entity, Schema schema) {
    return entity != null
        && (type instanceof SelectType select
            ? select.selects(schema.instanceType(entity))
            : type instanceof Entity wanted && entity.isA(wanted));
  }

  static Stream<Path> realFiles() {
    return Stream.of("files", "assemblies")
        .flatMap(folder -> Project.files(CORPUS.resolve(folder), ".stp", ".step").stream());
  }

  @ParameterizedTest
  @MethodSource("realFiles")
  void aRealFileGetsNoErrorThatItsSchemaWouldNotGive(Path file) throws IOException {
    Population widened = BundledSchemas.widen(WITHOUT_SCHEMAS.read(file).population());
    assertEquals(MIM, widened.schema());
    Set<String> errors = errors(widened);
    if (!errors.isEmpty()) {
      LoadedFile real = WITH_SCHEMAS.read(file);
      assertFalse(real.population().choice().standIn(), errors::toString);
      errors.removeAll(errors(real.population()));
    }
    assertEquals(Set.of(), errors);
  }

  private static Set<String> errors(Population population) {
    Findings findings = new Findings();
    StructuralRules.run(new CheckContext(population, findings, CheckContext.Settings.DEFAULT));
    Set<String> errors = new TreeSet<>();
    findings.sorted().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .forEach(
            found -> errors.add(found.instance() + " " + found.attribute() + " " + found.rule()));
    return errors;
  }
}
