package org.armature.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.armature.core.pipeline.LoadedFile;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Entity;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Metamodel;
import org.armature.testing.Seeded;
import org.junit.jupiter.api.Test;

/** ARM to MIM to ARM, through Part 21 text. */
class MappingRoundTripTest {
  @Seeded(tries = 100, seed = 10303)
  void validDataComesBackTheSame(long seed) throws IOException {
    assertComesBack(RandomArmText.text(seed));
  }

  @Seeded(tries = 40, seed = 1027)
  void soDoesThatOfTheFurtherModules(long seed) throws IOException {
    assertComesBack(RandomModuleText.text(seed));
  }

  private static void assertComesBack(String text) throws IOException {
    LoadedFile arm = Data.arm(text);
    assertEquals(List.of(), arm.findings().sorted());
    MappingResult mim = ArmToMim.convert(arm.population());
    assertEquals(Map.of(), mim.leftBehind());
    assertEquals(List.of(), Data.structuralFindings(mim.population()));
    MappingResult back = Data.back(mim);
    assertEquals(Data.content(arm.population()), Data.content(back.population()));
    assertEquals(Map.of(), back.leftBehind());
  }

  @Test
  void theRandomDataIsValidAndHasEveryEntityOfTheCore() throws IOException {
    LoadedFile arm = Data.arm(RandomArmText.text(1));
    assertEquals(List.of(), Data.findings(arm));
    Set<Entity> missing = new HashSet<>(BundledSchemas.arm().entities());
    missing.removeIf(Entity::isAbstract);
    missing.removeIf(
        entity ->
            !Metamodel.isCore(Metamodel.of(BundledSchemas.arm()).classifier(entity).getEPackage()));
    arm.population()
        .instances()
        .forEach(instance -> instance.type().leaves().forEach(missing::remove));
    assertEquals(Set.of(), missing);
  }

  @Seeded(tries = 10, seed = 242)
  void textComesBackInItsOrderWithItsNames(long seed) throws IOException {
    Population arm = Data.arm(RandomArmText.text(seed)).population();
    String back = Data.text(Data.back(ArmToMim.convert(arm)).population());
    assertEquals(withoutLayout(Data.text(arm)), withoutLayout(back));
  }

  @Seeded(tries = 10, seed = 203)
  void theMappingCausesNoFinding(long seed) throws IOException {
    String text =
        Data.part21(ArmToMim.convert(Data.arm(RandomArmText.text(seed)).population()).population());
    assertEquals(List.of(), Data.findings(Data.read(Data.BUNDLED, "test.stp", text)));
  }

  @Seeded(tries = 100, seed = 214)
  void wrongArmDataGivesValidStructureAndNoSilentLoss(long seed) throws IOException {
    Population arm = Data.arm(RandomArmText.text(seed)).population();
    damage(arm, new Random(seed));
    Data.structuralFindings(arm);
    MappingResult mim = ArmToMim.convert(arm);
    assertEquals(List.of(), Data.structuralFindings(mim.population()));
    if (mim.leftBehind().isEmpty()) {
      assertEquals(ownValues(arm), ownValues(Data.back(mim).population()));
    }
  }

  @Seeded(tries = 100, seed = 239)
  void wrongMimDataGivesAWellTypedViewAndAValidConversion(long seed) throws IOException {
    String text =
        Data.part21(ArmToMim.convert(Data.arm(RandomArmText.text(seed)).population()).population());
    boolean labelled = seed % 2 == 0;
    Population mim =
        Data.read(
                Data.BUNDLED,
                "test.stp",
                labelled ? text : text.replaceAll("/\\* @name \\w+ \\*/", ""))
            .population();
    damage(mim, new Random(seed));
    Data.structuralFindings(mim);
    List<String> inView = Data.structuralFindings(MimToArm.view(mim));
    assertEquals(
        List.of(),
        inView.stream()
            .filter(
                finding -> !finding.matches("(?s).*\\[\\w+\\.(views|representations_in_context)]"))
            .toList());
    Population arm = MimToArm.convert(mim).population();
    assertEquals(List.of(), Data.structuralFindings(arm));
    assertEquals(List.of(), Data.arm(Data.text(arm)).findings().sorted());
  }

  @Test
  void namelessAndNumberedInstancesComeBack() throws IOException {
    Population arm =
        Data.arm(
                """
        Unit { name: "each", si_unit: false }
        Unit #7 { name: "each", si_unit: false }
        Part_version { id: "A", of_product: Part { id: "P" } }
        """)
            .population();
    assertEquals(
        """
        Unit each { name: "each", si_unit: false }
        Unit each_2 { name: "each", si_unit: false }
        Part_version p_a { id: "A", of_product: Part { id: "P" } }
        """,
        Data.text(Data.back(ArmToMim.convert(arm)).population()));
  }

  /** Damage can make an inline instance a shared one, which gets a name; so names do not count. */
  private static List<String> ownValues(Population population) {
    return population.instances().stream()
        .map(
            instance ->
                instance.type()
                    + " "
                    + Values.key(
                        Values.replaceReferences(
                            instance.values(), target -> target.type().toString())))
        .sorted()
        .toList();
  }

  /** A whole number may come back with a decimal point, which can move a line break. */
  private static String withoutLayout(String text) {
    return text.replace(".0)", ")").replaceAll("[,\\s]+", " ");
  }

  /**
   * Puts a few values where they do not belong: unset, from elsewhere, or another instance of the
   * same entity.
   */
  private static void damage(Population population, Random random) {
    List<Instance> all =
        population.instances().stream().filter(instance -> instance.values().length > 0).toList();
    for (int i = 1 + random.nextInt(12); i > 0; i--) {
      Object[] values = all.get(random.nextInt(all.size())).values();
      Object[] others = all.get(random.nextInt(all.size())).values();
      int slot = random.nextInt(values.length);
      List<Instance> peers =
          values[slot] instanceof Instance old
              ? population.instancesOf(old.type().entities().get(0))
              : all;
      values[slot] =
          switch (random.nextInt(4)) {
            case 0 -> null;
            case 1 -> others[random.nextInt(others.length)];
            case 2 -> new Object[0];
            default -> peers.get(random.nextInt(peers.size()));
          };
    }
  }
}
