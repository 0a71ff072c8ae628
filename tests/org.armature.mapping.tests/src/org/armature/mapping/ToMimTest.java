package org.armature.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armature.core.Armature;
import org.armature.core.Conversion;
import org.armature.mapping.internal.modules.MappingModule;
import org.armature.mapping.internal.modules.activities.ActivityReader;
import org.armature.mapping.internal.modules.activities.ActivityWriter;
import org.armature.mapping.internal.modules.characterizableobject.CharacterizableObjectReader;
import org.armature.mapping.internal.modules.products.ProductReader;
import org.armature.mapping.internal.modules.products.ProductWriter;
import org.armature.mapping.internal.modules.views.ViewReader;
import org.armature.mapping.internal.modules.views.ViewWriter;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code convert --to mim} writes, and what it says it cannot carry. */
class ToMimTest {
  private static final String TWO_PARTS =
      """
      Initial_part_view_definition_context c { life_cycle_stage: design, application_domain: "x" }
      Part a { id: "A" }
      Part_version a1 { id: "1", of_product: a }
      Part_view_definition av { initial_context: c, defined_version: a1 }
      Part b { id: "B" }
      Part_version b1 { id: "1", of_product: b }
      Part_view_definition bv { initial_context: c, defined_version: b1 }
      """;

  @Test
  void theExampleIsUpToDate(@TempDir Path folder) throws IOException {
    Path written = folder.resolve("bike-rack.stp");
    Conversion conversion =
        Armature.create().convert(Project.ROOT.resolve("examples/bike-rack.arm"), written);
    assertEquals(Map.of(), conversion.leftBehind());
    assertEquals(List.of(), conversion.notes());
    assertEquals(
        Files.readAllLines(written),
        Files.readAllLines(Project.ROOT.resolve("examples/bike-rack.stp")),
        "run ./armature convert examples/bike-rack.arm examples/bike-rack.stp");
    assertEquals(0, Armature.create().validate(written).uncheckedInstances());
  }

  @Test
  void theExampleIsValidAndItsTwinHasFiveMistakes() throws IOException {
    assertEquals(
        List.of(),
        Data.findings(Data.BUNDLED.read(Project.ROOT.resolve("examples/bike-rack.arm"))));
    assertEquals(
        List.of(
            "unresolved-reference strut_from_steel",
            "Make_from_relationship.WR2 bracket_from_sheet",
            "Definitional_part_view_usage.WR1 foot_of_strut",
            "Definitional_part_view_usage.WR1 strut_of_foot",
            "Supplied_part_relationship.WR1 screw_supply",
            "Characterizable_object.WR1 heel_clearance"),
        Data.findings(Data.BUNDLED.read(Project.ROOT.resolve("examples/bike-rack-broken.arm"))));
  }

  @Test
  void anUnsetQuantityIsOneAndAnUnsetPriorityRanksLast() throws IOException {
    String text =
        Data.part21(
            convert(
                    """
        Make_from_relationship { relating_view: av, related_view: bv, priority: 4 }
        Make_from_relationship { relating_view: av, related_view: bv }
        """)
                .population());
    assertTrue(text.contains("MEASURE_WITH_UNIT(COUNT_MEASURE(1.),"), text);
    assertTrue(
        text.matches(
            "(?s).*MAKE_FROM_USAGE_OPTION\\('auto:1','',\\$,#\\d+,#\\d+,5,'priority not stated; quantity not stated',.*"),
        text);
  }

  @Test
  void aUnitSymbolBecomesAnSiUnitAndItsNumberAMass() throws IOException {
    String text =
        Data.part21(
            convert(
                    """
        Value_with_unit { unit: Mass_unit { name: "kg", si_unit: true }, value_component: any_number_value(2) }
        """)
                .population());
    assertTrue(text.contains("SI_UNIT(.KILO.,.GRAM.)") && text.contains("MASS_MEASURE(2.)"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Part & Document both { id: \"X\" } | Document & Part",
        "Product_version plain { id: \"2\", of_product: a } | Product_version",
        "Part odd { id: \"X\", name: 12 } | Part.name",
        "Part_version lost { id: \"1\", of_product: nothing } | Part_version",
        "Gadget unknown { } | Gadget",
        "Initial_view_definition_context unused { life_cycle_stage: design, application_domain: \"\" } | Initial_view_definition_context",
        "Product_version_relationship untyped { relating_version: a1, related_version: b1 } | Product_version_relationship.relation_type",
        "Supplied_part_relationship s { relation_type: \"x\", relating_version: a1, related_version: b1 } | Supplied_part_relationship",
        "Axis_placement flat { location: Cartesian_point { coordinates: [0.0, 0.0] }, axis: Direction { direction_ratios: [1.0, 0.0] } } | Axis_placement.axis"
      })
  void whatIsNotCarriedIsCounted(String statement, String loss) throws IOException {
    MappingResult mim = convert(statement);
    assertEquals(1, mim.leftBehind().get(loss), mim.leftBehind().toString());
    assertEquals(List.of(), Data.structuralFindings(mim.population()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Part_version { id: \"1\", of_product: a } | product_definition_formation.UR1",
        "Next_assembly_usage { relating_view: av, related_view: bv } Make_from_relationship { relating_view: bv, related_view: av } | product_definition_usage.WR1",
        "View_definition_usage { id: \"u\", relating_view: av, related_view: bv } View_definition_usage { id: \"u\", relating_view: av, related_view: bv } | product_definition_usage.UR1"
      })
  void whatOnlyTheMimForbidsIsCarriedWithANote(String statements, String rule) throws IOException {
    MappingResult mim = convert(statements);
    assertEquals(Map.of(), mim.leftBehind());
    assertEquals(1, mim.notes().size());
    assertTrue(mim.notes().get(0).contains(rule), mim.notes().toString());
  }

  @Test
  void theHeaderNamesTheFirstEditionOnlyIfThatHasEveryEntity() throws IOException {
    String usage = "Definitional_part_view_usage { relating_view: av, related_view: bv ";
    assertTrue(Data.part21(convert(usage + "}").population()).contains("442 1 1 4"));
    assertFalse(
        Data.part21(convert(usage + "relation_type: \"x\" }").population()).contains("442 1 1 4"));
  }

  @Test
  void aModuleWithoutAWriterIsLeftBehindWithWhatNeedsIt() throws IOException {
    List<MappingModule> modules =
        List.of(
            new MappingModule(ProductReader::addRules, ProductWriter::addRules),
            new MappingModule(ViewReader::addRules, ViewWriter::addRules),
            new MappingModule(CharacterizableObjectReader::addRules),
            new MappingModule(ActivityReader::addRules, ActivityWriter::addRules));
    String statements =
        """
        Characterizable_object rig { name: "rig" }
        Activity test { id: "T", name: "test", chosen_method: Activity_method { name: "m", purpose: "p" } }
        Applied_activity_assignment { assigned_activity: test, items: [rig], role: "input" }
        """;
    assertEquals(Map.of(), convert(statements).leftBehind());
    MappingResult mim = ArmToMim.convert(Data.arm(TWO_PARTS + statements).population(), modules);
    assertEquals(
        Map.of("Characterizable_object", 1, "Applied_activity_assignment", 1), mim.leftBehind());
    assertEquals(1, Data.count(mim.population(), "executed_action"));
    assertEquals(List.of(), Data.structuralFindings(mim.population()));
  }

  private static MappingResult convert(String statements) throws IOException {
    return ArmToMim.convert(Data.arm(TWO_PARTS + statements).population());
  }
}
