package org.armature.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.model.bundled.BundledSchemas;
import org.armature.part21.Part21Format;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.testing.Populations;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

class WritingTest {
  private final Schema schema = BundledSchemas.arm();
  private final Population population = new Population(SchemaChoice.of(schema), new Envelope());

  private Instance add(String entity, String label) {
    Instance instance = population.add(new Instance(schema.instanceType(schema.entity(entity))));
    instance.setOrigin(label == null ? null : Origin.labelled(label));
    return instance;
  }

  private static void assertKept(String text) throws IOException {
    Arm arm = Arm.read(text);
    assertFalse(arm.population().isIncomplete(), arm.findings().toString());
    assertEquals(text, arm.written());
    assertEquals(text, Arm.format(text));
  }

  @Test
  void shortInstancesTakeOneLineAndInlineOnesStayInline() throws IOException {
    assertKept(
        """
        Part bracket { id: "BR-100", name: "Bracket \\"B\\"\\n" }
        Initial_part_view_definition_context design { life_cycle_stage: design, application_domain: "cad" }
        Mass_unit kg { name: "kilogram", si_unit: true }

        Make_from_relationship cut {
          relating_view: a_view_with_a_long_name
          related_view: another_view_with_a_long_name
          quantity: Value_with_unit { unit: kg, value_component: any_number_value(1.2) }
        }

        Part { id: "nameless" }
        """);
  }

  @Test
  void allThatPart21HoldsIsKept() throws IOException {
    assertKept(
        """
        schema OTHER

        header FILE_SCHEMA(["OTHER { 1 0 }"])
        header `!OWN`($, 1)
        anchor "<top>=#1"
        reference #70 "other.stp#a"
        reference "@71" "other.stp#b"

        data ["one", ["OTHER"]]
        #1 = CIRCLE("", #70, 2.0, -0.0, 4.9e-324, 123456789012345678901234567890)
        #2 = (A(.T., .ITEM., .`1 A`.), B($, *, %0FF, @"@71"), C([[1], []], SIZE(1), #99))
        #3 = product("too few")

        data ["empty", ["OTHER"]]

        signature "abc\\ndef"
        """);
  }

  @Test
  void whatNamedAttributesWouldChangeIsWrittenByPosition() throws IOException {
    Instance point = add("Cartesian_point", "point").set("coordinates", new long[] {1});
    add("Part", "part").set("id", point);
    String text = Arm.write(new ArmFormat(), population);
    assertEquals(
        List.of("point = ", "part = "),
        text.lines().map(line -> line.replaceAll("(?<== ).*", "")).toList());
    assertEquals(Populations.content(population), Populations.content(Arm.read(text).population()));
  }

  @Test
  void namesAreMadeLegalAndUnique() throws IOException {
    for (String label : List.of("M6 x 20", "M6_x_20", "M6_x_20", "100", "")) {
      add("Part", label);
    }
    Instance shared = add("Part", null);
    add("Part_version", "a").set("of_product", shared);
    add("Part_version", "b").set("of_product", shared);
    assertEquals(
        List.of("M6_x_20_2", "M6_x_20", "M6_x_20_3", "_100", "_", "part", "a", "b"),
        Populations.names(Arm.read(Arm.write(new ArmFormat(), population)).population()));
  }

  @Test
  void longChainsAndCyclesOfNamelessInstancesCanBeReadBack() throws IOException {
    for (boolean cycle : List.of(false, true)) {
      Instance first = add("Part_version", null);
      Instance last = first;
      for (int i = 0; i < 1000; i++) {
        Instance next = add("Part_version", null);
        last.set("of_product", next);
        last = next;
      }
      last.set("of_product", cycle ? first : null);
    }
    Arm again = Arm.read(Arm.write(new ArmFormat(), population));
    assertEquals(List.of(), again.findings());
    assertEquals(Populations.content(population), Populations.content(again.population()));
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void everyPart21FileSurvivesTheTripThroughArm() throws IOException {
    for (String folder : List.of("corpus/files", "cases")) {
      for (Path file : Project.files(Project.SHARED.resolve(folder), ".stp", ".step", ".ifc")) {
        Population original =
            Arm.read(new Part21Format(), file, Files.readAllBytes(file), Arm.BUNDLED).population();
        if (!original.isIncomplete()) {
          String text = Arm.write(new ArmFormat(), original);
          Population again =
              Arm.read(new ArmFormat(), file, text.getBytes(UTF_8), Arm.BUNDLED).population();
          assertEquals(
              Arm.write(new Part21Format(), original),
              Arm.write(new Part21Format(), again),
              file.toString());
          if (text.length() < 50_000) {
            assertEquals(text, Arm.format(text), file.toString());
          }
        }
      }
    }
  }
}
