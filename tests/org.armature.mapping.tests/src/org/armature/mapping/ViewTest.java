package org.armature.mapping;

import static org.armature.schema.data.Values.Marker.UNREADABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armature.core.pipeline.LoadedFile;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.testing.Populations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ARM view of STEP files, under the bundled schema as a stand-in. */
class ViewTest {
  private static final String SPACE =
      """
      #40=GEOMETRIC_REPRESENTATION_CONTEXT('3D','model',3);
      #41=CARTESIAN_POINT('',(0.,0.,0.));
      #42=SHAPE_REPRESENTATION('first',(#41),#40);
      #43=SHAPE_REPRESENTATION('second',(#41),#40);
      #44=PRODUCT_DEFINITION_SHAPE('NONE',$,#12);
      """;

  @Test
  void aViewThatIsARelationshipTooIsOnlyAView() throws IOException {
    Population arm =
        Data.step(
                """
            #30=(PRODUCT_DEFINITION('component',$,#11,#3)
              PRODUCT_DEFINITION_RELATIONSHIP('','',$,#12,#22));
            """)
            .armLevel();
    assertEquals(3, Data.count(arm, "Part_view_definition"));
    assertEquals(0, Data.count(arm, "View_definition_relationship"));
  }

  @Test
  void anInstanceHasTheNumberAndPlaceOfItsSource() throws IOException {
    LoadedFile file = Data.step("");
    Instance part = Data.numbered(file.armLevel(), 20);
    assertEquals("Part", part.type().toString());
    assertEquals(Data.numbered(file.population(), 20).span(), part.span());
  }

  @ParameterizedTest
  @CsvSource({
    "detail, Part",
    "'', Part",
    "document, Document",
    "Behaviour, Behaviour",
    "behaviour, Part"
  })
  void theCategoryGivesTheKindOfProductAndVersion(String category, String kind) throws IOException {
    Population view =
        Data.step("#50=PRODUCT_RELATED_PRODUCT_CATEGORY('" + category + "',$,(#20));\n").armLevel();
    assertEquals(kind, entity(view, 20));
    assertEquals(kind + "_version", entity(view, 21));
    assertEquals(
        kind.equals("Part") ? "Part_view_definition" : "Product_view_definition", entity(view, 22));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','definitional part view usage',$,#12,#22,$) | Next_assembly_usage",
        "PRODUCT_DEFINITION_USAGE('','definitional part view usage',$,#12,#22) | Definitional_part_view_usage",
        "DEFINITIONAL_PRODUCT_DEFINITION_USAGE('','',$,#12,#22) | Definitional_part_view_usage",
        "PROMISSORY_USAGE_OCCURRENCE('','',$,#12,#22,$) | View_definition_usage",
        "SUPPLIED_PART_RELATIONSHIP('','','',#12,#22) | View_definition_relationship",
        "PRODUCT_DEFINITION_FORMATION_RELATIONSHIP('','supplied item',$,#11,#21) | Supplied_part_relationship",
        "PRODUCT_DEFINITION_FORMATION_RELATIONSHIP('','',$,#11,#21) | Product_version_relationship"
      })
  void relationshipsGetTheirEntityAndNoFinding(String instance, String expected)
      throws IOException {
    LoadedFile file = Data.step("#50=" + instance + ";\n");
    assertEquals(expected, entity(file.armLevel(), 50));
    assertEquals(List.of(), Data.findings(file));
  }

  @Test
  void subtypesThatTheStandInLacksKeepTheirProducts() throws IOException {
    Population view =
        Data.step(
                """
        #30=PRODUCT_AS_PLANNED_SOMEHOW('P-1','Board',$,(#2),'more');
        #31=SOME_FORMATION('A',$,#30,.T.);
        #32=PACKAGED_PART('design',$,#31,#3,'more',$);
        #33=(PRODUCT_DEFINITION('other',$,#31,#3)SOME_VIEW(1));
        #34=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#12,#32,$);
        #35=ALTERNATE_PRODUCT_RELATIONSHIP('a','b',#10,#20,'basis');
        """)
            .armLevel();
    assertEquals("P-1", Data.numbered(view, 30).get("id"));
    assertSame(Data.numbered(view, 30), Data.numbered(view, 31).get("of_product"));
    assertSame(Data.numbered(view, 32), Data.numbered(view, 34).get("related_view"));
    assertEquals("Part_view_definition", entity(view, 33));
    assertEquals(3, Data.count(view, "Product_version"));
  }

  @Test
  void aUsageWithABrokenEndStaysAndFailsNoRule() throws IOException {
    LoadedFile file = Data.step("#50=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#12,#99,$);\n");
    assertEquals(UNREADABLE, Data.numbered(file.armLevel(), 50).get("related_view"));
    assertEquals(List.of("unresolved-reference #50"), Data.findings(file));
  }

  @Test
  void aMakeFromOfADocumentIsAPlainUsage() throws IOException {
    LoadedFile file =
        Data.step(
            """
        #50=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#20));
        #51=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.));
        #52=MASS_MEASURE_WITH_UNIT(MASS_MEASURE(1.2),#51);
        #53=MAKE_FROM_USAGE_OPTION('m','',$,#12,#22,1,'',#52);
        """);
    assertEquals("View_definition_usage", entity(file.armLevel(), 53));
    assertEquals(
        1, MimToArm.convert(file.population()).leftBehind().get("make_from_usage_option.quantity"));
  }

  @Test
  void ofSeveralUnnamedShapesTheFirstIsPrimary() throws IOException {
    Population view =
        Data.step(
                SPACE
                    + "#50=SHAPE_DEFINITION_REPRESENTATION(#44,#43);\n#51=SHAPE_DEFINITION_REPRESENTATION(#44,#42);\n")
            .armLevel();
    Instance owner = Data.numbered(view, 12);
    assertSame(Data.numbered(view, 43), owner.get("primary_shape_representation"));
    assertEquals(
        List.of(Data.numbered(view, 42)),
        Values.elements(owner.get("auxiliary_shape_representations")));
    assertNull(owner.get("shape_type"));
  }

  @Test
  void onlyAPrimaryShapeThatIsTrulyMissingIsAFinding() throws IOException {
    String auxiliary =
        SPACE
            + "#50=SHAPE_DEFINITION_REPRESENTATION(#44,#43);\n#51=NAME_ATTRIBUTE('alternative shape representation',#50);\n";
    assertEquals(List.of("Product_view_definition.WR2 #12"), Data.findings(Data.step(auxiliary)));
    assertEquals(
        List.of(),
        Data.findings(
            Data.step(
                auxiliary
                    + """
        #52=REPRESENTATION_CONTEXT('no','geometry');
        #53=SHAPE_REPRESENTATION('',(#41),#52);
        #54=SHAPE_DEFINITION_REPRESENTATION(#44,#53);
        """)));
    assertEquals(
        List.of("unresolved-reference #54"),
        Data.findings(Data.step(auxiliary + "#54=SHAPE_DEFINITION_REPRESENTATION(#99,#42);\n")));
  }

  @Test
  void aLongCycleOfUnitsIsHarmlessBothWays() throws IOException {
    int length = 20_000;
    StringBuilder text =
        new StringBuilder(
            """
        #50=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
        #51=MAKE_FROM_USAGE_OPTION('m','',$,#12,#22,1,'',#101);
        """);
    for (int i = 0; i < length; i++) {
      int unit = 100 + 2 * i;
      text.append("#" + unit + "=CONVERSION_BASED_UNIT(#50,'u',#" + (unit + 1) + ");\n");
      text.append(
          "#"
              + (unit + 1)
              + "=MEASURE_WITH_UNIT(COUNT_MEASURE(2.),#"
              + (100 + 2 * ((i + 1) % length))
              + ");\n");
    }
    Population arm = MimToArm.convert(Data.step(text.toString()).population()).population();
    assertEquals(length, Data.count(arm, "Conversion_based_unit"));
    assertEquals(Map.of(), ArmToMim.convert(arm).leftBehind());
  }

  @Test
  void labelsAndImportsOfMimTextStay(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("base.arm"),
        """
        schema mim
        product_context all { name: "", discipline_type: "", frame_of_reference: application_context { application: "" } }
        product bar { id: "B", name: "", frame_of_reference: [all] }
        """);
    Path file =
        Files.writeString(
            folder.resolve("main.arm"),
            """
        schema mim
        import "base.arm"
        product_definition_formation bar_a { id: "A", of_product: bar }
        """);
    Population view = Data.BUNDLED.read(file).armLevel();
    assertEquals(List.of("bar_a"), Populations.names(view));
    assertEquals("bar", view.instances().get(1).label());
  }

  @Test
  void anInstanceOfUnrelatedEntitiesIsReadAsOneOfThem() throws IOException {
    LoadedFile file =
        Data.step(
            """
        #30=(PRODUCT('P-1','Pin',$,(#2))PRODUCT_CATEGORY('pins',$));
        #31=(PRODUCT_CATEGORY('views',$)PRODUCT_DEFINITION('other',$,#11,#3));
        #32=(PRODUCT_DEFINITION_FORMATION_RELATIONSHIP('','next',$,#11,#21)
          PRODUCT_DEFINITION_RELATIONSHIP('','',$,#12,#22));
        """);
    assertEquals(
        List.of("#30 Part", "#31 Part_view_definition", "#32 View_definition_relationship"),
        file.armLevel().instances().stream()
            .filter(arm -> arm.number() >= 30)
            .map(arm -> arm + " " + arm.type())
            .toList());
  }

  private static String entity(Population view, long number) {
    return Data.numbered(view, number).type().toString();
  }
}
