package org.armature.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armature.contents.PartsList;
import org.armature.core.Armature;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code bom}, and the same in the API. */
class PartsListTest {
  private static final Armature ARMATURE = Armature.create();
  private static final Path HINGE = Project.ROOT.resolve("examples/hinge.arm");

  @TempDir Path folder;

  private static String totals(Path file) throws IOException {
    PartsList list = ARMATURE.bom(file);
    assertEquals(List.of(), list.errors());
    return list.totals().stream()
        .map(row -> row.quantity() + (row.unit() == null ? "" : " " + row.unit()) + " " + row.id())
        .collect(Collectors.joining(", "));
  }

  /** Parts p0 to pN, and a usage for each pair of numbers. */
  private Path assembly(int last, IntStream pairs) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "Initial_part_view_definition_context c { life_cycle_stage: design, application_domain: \"m\" }\n");
    for (int i = 0; i <= last; i++) {
      text.append(
          "Part_view_definition p%d { initial_context: c, defined_version: Part_version { id: \"A\", of_product: Part { id: \"P%1$d\" } } }\n"
              .formatted(i));
    }
    int[] ends = pairs.toArray();
    for (int i = 0; i < ends.length; i += 2) {
      text.append(
          "Next_assembly_usage { relating_view: p%d, related_view: p%d }\n"
              .formatted(ends[i], ends[i + 1]));
    }
    return Files.writeString(folder.resolve("assembly.arm"), text);
  }

  @Test
  void theExampleHasEachColumn() {
    assertEquals(
        """
        Level  Id        Name   Version  Quantity  Designators  Material   Length unit  mass
        0      HG-100    Hinge  A        1                                 mm
        1        HG-110  Leaf   A        2         L1, L2       S235JR     mm           0.12 kg
        1        HG-120  Pin    A        1         P1           CuZn39Pb3  mm
        """,
        Cli.run("bom", HINGE).expect(0).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    Part_view_definition raw { initial_context: c, defined_version: Part_version { id: "0", of_product: x } } Make_from_relationship { relating_view: x1, related_view: raw }; 1 X, 1 P0, 1 P1
    Make_from_relationship { relating_view: x1, related_view: p0 }; 1 X
    Part_version ya { id: "A", of_product: Part { id: "Y" } } Supplied_part_relationship { relating_version: xa, related_version: ya } Part_view_definition { initial_context: c, defined_version: ya }; 1 X, 1 P0, 1 P1
    Part_view_definition x2 { initial_context: c, defined_version: xa } Next_assembly_usage { relating_view: x1, related_view: p0 } Next_assembly_usage { relating_view: x2, related_view: p0 }; 1 X, 1 P0, 1 P1
    Next_assembly_usage { relating_view: x1, related_view: p0, quantity: Value_with_unit { unit: Length_unit { name: "metre", si_unit: true }, value_component: length_measure(2.0) } }; 1 X, 2 metre P0, null not countable P1
    """)
  void stockTwinsViewsAndMeasuresAreCountedOnceOrNotAtAll(String more, String expected)
      throws IOException {
    Path file = assembly(1, IntStream.of(0, 1));
    String part =
        """
    Part x { id: "X" } Part_version xa { id: "A", of_product: x }
    Part_view_definition x1 { initial_context: c, defined_version: xa }
    """;
    Files.writeString(file, part + Files.readString(file) + more);
    assertEquals(expected, totals(file));
  }

  @Test
  void jsonHasTheFixedMembers() {
    JsonObject row =
        Runs.json(Cli.run("bom", HINGE, "--format", "json").expect(0).out())
            .getAsJsonArray("rows")
            .get(1)
            .getAsJsonObject();
    assertEquals(
        "[1, \"HG-110\", \"Leaf\", \"A\", 2, null]",
        Stream.of("level", "id", "name", "version", "quantity", "unit")
            .map(row::get)
            .toList()
            .toString());
  }

  @Test
  void csvKeepsAccentsAndKeepsAFormulaText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.arm"),
            Files.readString(HINGE).replace("name: \"Pin\"", "name: \"=1+1, \\\"Größe\\\"\""));
    Cli.run("bom", file, "--output", folder.resolve("a.csv")).expect(0);
    String csv = Files.readString(folder.resolve("a.csv"));
    assertTrue(csv.startsWith("\ufeffLevel,Id,Name,"), csv);
    assertTrue(csv.endsWith("1,HG-120,\"'=1+1, \"\"Größe\"\"\",A,1,,P1,CuZn39Pb3,,mm,,\r\n"), csv);
  }

  @Test
  void aSubassemblyThatDoublesAtEachLevelNeitherExplodesNorOverflows() throws IOException {
    PartsList list =
        ARMATURE.bom(
            assembly(100, IntStream.range(0, 100).flatMap(i -> IntStream.of(i, i + 1, i, i + 1))));
    assertEquals(BigDecimal.valueOf(2).pow(100), list.totals().get(100).quantity());
    PartsList ladder =
        ARMATURE.bom(
            assembly(100, IntStream.range(0, 99).flatMap(i -> IntStream.of(i, i + 1, i, i + 2))));
    assertEquals(199, ladder.rows().size());
    assertTrue(ladder.rows().stream().anyMatch(PartsList.Row::isListedAbove));
  }

  @Test
  void aCycleIsAnError() throws IOException {
    String err = Cli.run("bom", assembly(2, IntStream.of(0, 1, 1, 2, 2, 1))).expect(1).err();
    assertTrue(err.contains("assembly.arm:") && err.contains("P2 -> P1 -> P2"), err);
  }

  @Test
  void quantifiedUsagesAndStockAreRead() throws IOException {
    for (String name : List.of("bike-rack.arm", "bike-rack.stp")) {
      Path rack = Project.ROOT.resolve("examples").resolve(name);
      assertEquals("1 RK-100, 1 RK-110, 2 RK-120, 6 HW-0512, 1 RK-130", totals(rack));
      assertEquals(
          "ST-6061-10 \"Aluminium tube 10 x 1.5\"; ST-4130-10 \"Steel tube 10 x 0.8\"",
          ARMATURE.bom(rack).totals().stream()
              .filter(row -> "Strut".equals(row.name()))
              .findFirst()
              .orElseThrow()
              .stock());
    }
  }

  @Test
  void mappedItemsAreComponents() throws IOException {
    assertEquals("1 A-1, 1 W-1", totals(Project.RESOURCES.resolve("show/mapped-items.stp")));
  }

  @Test
  void aMissingFileIsNamed() throws IOException {
    Path alone =
        Files.copy(
            Project.resources("check").resolve("sound/bench.stp"), folder.resolve("bench.stp"));
    assertTrue(Cli.run("bom", alone).expect(0).err().contains("tip.stp is missing"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          files/as1-oc-214.stp; 1 as1, 1 rod-assembly, 2 l-bracket-assembly, 1 plate, 8 nut, 1 rod, 6 nut-bolt-assembly, 2 l-bracket, 6 bolt
          files/as1-tu-203.stp; 1 as1, 1 rod-assembly, 2 l-bracket-assembly, 1 plate, 8 nut, 1 rod, 6 nut-bolt-assembly, 2 l-bracket, 6 bolt
          files/as1_pe_203.stp; 1 AS1_PE_ASM, 1 PLATE, 2 L_BRACKET_ASSEMBLY_ASM, 1 ROD_ASM, 2 L-BRACKET, 6 NUT_BOLT_ASSEMBLY_ASM, 1 ROD, 8 NUT, 6 BOLT
          files/dm1-id-214.stp; 1 dm1, 1 l-bracket, 3 bolt, 3 nut
          files/dm1-pe-214.stp; 1 DM1_PE_ASM, 1 L-BRACKET, 3 NBA_ASM, 3 BOLT, 3 NUT
          files/827-7362-090.stp; 1 827-7362-090, 1 827-7362-087, 6 827-7362-088, 1 827-7362-089, 1 827-7362-109
          files/Push_SMD_RA_4.5x3.4mm.stp; 1 436333033816, 1 frame, 1 stem, 1 cover, 1 pins, 2 pin2
          files/SOT-583-3.stp; 1 DRL0008A_ASM, 1 FRAME-DRL0008A, 1 BODY-SOT
          files/Ethernet_Transformer_B1601S_SMD.step; 1 Ethernet Pulse Transformer SMD, 16 Pin, 1 Body
          files/MyParts.step; 1 Part, 1 Caja, 1 SubPart, 1 Cube, 1 Cylinder
          assemblies/s1-c5-214/s1-c5-214.stp; 1 *MASTER, 1 TAIL, 1 HEAD, 1 MAINBODY, 2 FOOT, 2 TAIL_TURBINE, 1 TAIL_MIDDLE_PART, 1 HEAD_FRONT, 1 HEAD_BACK, 1 MAINBODY_FRONT, 1 MAINBODY_BACK, 2 FOOT_FRONT_000, 2 FOOT_BACK_000
          """)
  @EnabledIf(Project.HAS_SHARED)
  void realAssembliesHaveTheirTotals(String name, String expected) throws IOException {
    assertEquals(expected, totals(Project.SHARED.resolve("corpus").resolve(name)));
  }
}
