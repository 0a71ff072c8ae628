package org.armature.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;

/** What {@code convert --to arm} writes, and its account of the rest. */
class ToArmTest {
  @Test
  void namesComeFromPartNumbersAndRepeatsAreMerged() throws IOException {
    MappingResult arm =
        MimToArm.convert(
            Data.step(
                    """
        #30=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
        #31=PRODUCT('4711 Größe','',$,(#2));
        #32=PRODUCT_DEFINITION_FORMATION('1',$,#31);
        #33=PRODUCT_DEFINITION('',$,#32,#30);
        #40=NEXT_ASSEMBLY_USAGE_OCCURRENCE('n1','',$,#12,#33,$);
        #41=NEXT_ASSEMBLY_USAGE_OCCURRENCE('n2','',$,#12,#33,$);
        #50=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.));
        #51=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.));
        #52=MASS_MEASURE_WITH_UNIT(MASS_MEASURE(1.5),#50);
        #53=MASS_MEASURE_WITH_UNIT(MASS_MEASURE(2.),#51);
        #54=MAKE_FROM_USAGE_OPTION('','',$,#33,#22,1,'cheap',#52);
        #55=MAKE_FROM_USAGE_OPTION('','',$,#12,#22,1,'',#53);
        #60=PRODUCT_RELATED_PRODUCT_CATEGORY('detail',$,(#10));
        #61=PRODUCT_RELATED_PRODUCT_CATEGORY('detail',$,(#31));
        #70=COLOUR_RGB('',0.,0.,0.);
        #71=COLOUR_RGB('',1.,0.,0.);
        """)
                .population());
    assertEquals(
        Files.readString(Project.resources("mapping").resolve("arranged.arm")),
        Data.text(arm.population()));
    assertEquals(
        Map.of(
            "colour_rgb",
            2,
            "next_assembly_usage_occurrence.id",
            2,
            "make_from_usage_option.ranking_rationale",
            1),
        arm.leftBehind());
  }

  @Test
  void aFaultCostsAsLittleAsItCan() throws IOException {
    MappingResult arm =
        MimToArm.convert(
            Data.step(
                    """
        #30=PRODUCT_DEFINITION_FORMATION($,$,#10);
        #31=PRODUCT_DEFINITION('no context',$,#30,#99);
        #32=PRODUCT_DEFINITION('no version',$,#99,#3);
        #33=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#12,#31,$);
        #34=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#12,#32,$);
        """)
                .population());
    assertEquals(List.of(), Data.structuralFindings(arm.population()));
    assertEquals(1, Data.count(arm.population(), "Next_assembly_usage"));
    assertEquals(
        Map.of(
            "Part_version.id",
            1,
            "Part_view_definition.initial_context",
            1,
            "next_assembly_usage_occurrence",
            1,
            "product_definition",
            1),
        arm.leftBehind());
  }

  @Test
  void geometryIsNamedButCountsAsLeftBehind() throws IOException {
    MappingResult arm =
        MimToArm.convert(
            Data.step(
                    """
        #40=GEOMETRIC_REPRESENTATION_CONTEXT('3D','model',3);
        #41=MANIFOLD_SOLID_BREP('body',#42);
        #42=CLOSED_SHELL('',());
        #43=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#41),#40);
        #44=PRODUCT_DEFINITION_SHAPE('',$,#12);
        #45=SHAPE_DEFINITION_REPRESENTATION(#44,#43);
        """)
                .population());
    assertTrue(
        Data.text(arm.population())
            .contains(
                "[Unmapped_geometry { name: \"body\", mim_entity: \"manifold_solid_brep\" }]"));
    assertEquals(Map.of("closed_shell", 1, "manifold_solid_brep", 1), arm.leftBehind());
  }
}
