package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** The product structure of files that have no next_assembly_usage_occurrence to go by. */
class ShowTest {
  private static final Path MAPPED = Project.RESOURCES.resolve("show/mapped-items.stp");
  private static final Path BRIDGE = Project.RESOURCES.resolve("show/bridge.ifc");
  private static final String FRAME = "Assemblies\n  A-1 \"Frame\", version A [mm]\n";
  private static final String WEDGE = " W-1 \"Wedge\", version A [mm]\n";
  private static final String BRIDGE_TREE =
      """
      Spatial structure
        IFCPROJECT "Crossing"
        ├─ 1 × IFCALIGNMENT
        └─ IFCSITE #2
           └─ IFCBRIDGE "North <b>"
              └─ IFCBRIDGEPART "Deck"
                 ├─ 2 × IFCBEAM
                 └─ 1 × IFCELEMENTASSEMBLY
                    └─ 1 × IFCPLATE

      Elements in no spatial structure
        1 × IFCRAILING
      """;

  @TempDir Path folder;

  @Test
  void aMappedItemPutsAPartIntoAnAssembly() {
    assertEquals(FRAME + "  └─ 1 ×" + WEDGE, show(MAPPED));
    assertTrue(Cli.run("check", MAPPED).expect(0).out().contains("2 parts, 1 component,"));
  }

  @Test
  void mappedItemsAreSummedAndCheckedAsComponents() throws IOException {
    Path file = edit(MAPPED, "#47=MAPPED_ITEM('',#45,#44);", "(#44,#46)", "(#44,#46,#47)");
    assertEquals(FRAME + "  └─ 2 ×" + WEDGE, show(file));
    assertTrue(Cli.run("check", file).out().contains("[assembly-duplicate-component]"));
  }

  @Test
  void mappedItemsMayCloseACycle() throws IOException {
    String back = "#47=REPRESENTATION_MAP(#44,#41);#48=MAPPED_ITEM('',#47,#9);";
    Path file = edit(MAPPED, back, "(#9,#200)", "(#9,#200,#48)");
    assertTrue(show(file).contains("(cycle)"));
    assertTrue(Cli.run("check", file).expect(1).out().contains("[assembly-cycle]"));
  }

  @Test
  void theMappedGeometryMayHangOnThePartsShape() throws IOException {
    String shape =
        "#50=SHAPE_REPRESENTATION('',(#9),#20);#51=SHAPE_REPRESENTATION_RELATIONSHIP('','',#50,#21);";
    assertEquals(FRAME + "  └─ 1 ×" + WEDGE, show(edit(MAPPED, shape, "(#13,#21)", "(#13,#50)")));
  }

  @Test
  void aMappedItemThatPlacesAUsageIsNoSecondComponent() throws IOException {
    Path file = edit(MAPPED, "#50=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#32,#12,$);");
    assertEquals(FRAME + "  └─ 1 ×" + WEDGE, show(file));
  }

  @Test
  void aCopyOfTheShapeOfARelatedPartIsNoComponent() throws IOException {
    Path file = edit(MAPPED, "#50=PRODUCT_DEFINITION_RELATIONSHIP('1','mirrored',$,#32,#12);");
    assertTrue(show(file).startsWith("Products in no assembly\n"));
  }

  @Test
  void aCopyInAGroupOfShapesIsMentioned() throws IOException {
    String group =
        "#50=SHAPE_REPRESENTATION('',(#44,#46),#40);#51=REPRESENTATION_MAP(#44,#50);#52=MAPPED_ITEM('',#51,#44);";
    String shown = show(edit(MAPPED, group, "(#44,#46)", "(#44,#52)"));
    assertTrue(shown.contains("1 mapped item (#46) is not shown as a component."), shown);
  }

  @Test
  void everyUsageOfADirectComponentIsShown() throws IOException {
    String usages =
        """
        #50=ASSEMBLY_COMPONENT_USAGE('1','',$,#32,#12,$);
        #51=QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('2','',$,#32,#12,$,#52);
        #52=MEASURE_WITH_UNIT(COUNT_MEASURE(3.),#53);
        #53=CONTEXT_DEPENDENT_UNIT(#54,'each');
        #54=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
        #55=QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('3','',$,#32,#12,$,#56);
        #56=MEASURE_WITH_UNIT(LENGTH_MEASURE(20.),#5);""";
    Path file = edit(MAPPED, usages);
    assertEquals(FRAME + "  ├─ 4 ×" + WEDGE + "  └─ 20 millimetre of" + WEDGE, show(file));
    String svg = Cli.run("diagram", file).out();
    assertTrue(svg.contains("4 ×") && !svg.contains(">related<"), svg);
  }

  @Test
  void usagesThatAreNotShownHaveAReason() throws IOException {
    String usages =
        """
        #50=PROMISSORY_USAGE_OCCURRENCE('1','',$,#32,#12,$);
        #51=ASSEMBLY_COMPONENT_USAGE('2','',$,$,#12,$);
        #52=SPECIAL_USAGE('3','',$,#32,#12,$);""";
    String shown = show(edit(MAPPED, usages));
    assertTrue(shown.contains("(#50) is not shown as a component. Such a usage skips"), shown);
    assertTrue(shown.contains("(#51) is not shown as a component. The assembly of"), shown);
    assertTrue(shown.contains("whether an instance of SPECIAL_USAGE is a usage"), shown);
  }

  @Test
  void ifcNeedsNoSchema() {
    assertEquals(BRIDGE_TREE, show(BRIDGE));
    JsonObject json = Runs.json(show(BRIDGE, "--format", "json"));
    JsonObject project = json.getAsJsonArray("roots").get(0).getAsJsonObject();
    assertEquals("0aaaaaaaaaaaaaaaaaaa01", project.get("id").getAsString());
    assertEquals(
        """
        [{"id":null,"name":null,"entity":"IFCRAILING","instance":"#24","quantity":1,\
        "elements":["#24"],"children":[]}]""",
        json.get("unplacedElements").toString());
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void theSchemaOfIfcOnlySpellsTheEntities() {
    String shown = show(BRIDGE, "--schema", Project.SHARED.resolve("corpus/schemas/IFC4X3.exp"));
    assertTrue(shown.contains("IfcBridgePart"));
    assertEquals(BRIDGE_TREE.toUpperCase(Locale.ROOT), shown.toUpperCase(Locale.ROOT));
  }

  @Test
  void cyclesInIfcEnd() throws IOException {
    String cycles =
        "#50=IFCRELAGGREGATES('a',$,$,$,#4,(#2));#51=IFCRELAGGREGATES('b',$,$,$,#23,(#22));";
    String shown = show(edit(BRIDGE, cycles));
    assertTrue(shown.contains("IFCSITE #2 (cycle)") && shown.contains("1 × IFCPLATE"), shown);
  }

  @Test
  void theReportAndTheDiagramShowTheSame() {
    assertTrue(Cli.run("check", BRIDGE, "--format", "html").out().contains("IFCBRIDGEPART"));
    assertTrue(Cli.run("diagram", BRIDGE).out().contains("North &lt;b&gt;"));
    assertTrue(Cli.run("diagram", MAPPED).out().contains("1 ×"));
  }

  @Test
  void saysNoProductsOnlyIfItCanTell() throws IOException {
    assertEquals("No products.\n", show(only("AUTOMOTIVE_DESIGN", "#1=DIRECTION('',(1.,0.));")));
    for (String schema : new String[] {"AUTOMOTIVE_DESIGN", "IFC4", "AP239_ARM_LF"}) {
      Path file = only(schema, "#1=THING('a');");
      String reason =
          "1 instance cannot be interpreted, as the schema " + schema + " is not at hand";
      assertTrue(show(file).startsWith("Cannot tell whether the file has products: " + reason));
      assertTrue(show(file, "--format", "json").contains(reason));
      assertTrue(Cli.run("check", file, "--format", "html").out().contains(reason));
      assertFalse(Cli.run("diagram", file).out().contains("no products"));
    }
    Path broken = only("AUTOMOTIVE_DESIGN", "#1=DIRECTION('',(1.,0.));\n#2=PRODUCT('a',,;");
    assertEquals(
        "Cannot tell whether the file has products: a part of it cannot be read.\n",
        Cli.run("show", broken).expect(1).out());
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void aBoardShowsAllOfItsUsages() {
    String shown = show(Project.SHARED.resolve("corpus/files/FlasherThruHole.stp"));
    assertEquals(
        44,
        shown
            .lines()
            .filter(line -> line.contains(" × "))
            .mapToInt(line -> Integer.parseInt(line.replaceAll(".*─ (\\d+) × .*", "$1")))
            .sum());
    assertTrue(shown.contains("NEXT_ASSEMBLY_USAGE_OCCURRENCE_RELATIONSHIP"));
  }

  private static String show(Path file) {
    return Cli.run("show", file).expect(0).out();
  }

  private static String show(Path file, String option, Object value) {
    return Cli.run("show", file, option, value).expect(0).out();
  }

  private Path edit(Path file, String more) throws IOException {
    return edit(file, more, "DATA;", "DATA;");
  }

  private Path edit(Path file, String more, String old, String replacement) throws IOException {
    String text = Files.readString(file).replace(old, replacement);
    return Files.writeString(
        folder.resolve(file.getFileName()), text.replace("DATA;", "DATA;\n" + more));
  }

  private Path only(String schema, String data) throws IOException {
    String text = Files.readString(BRIDGE).replace("IFC4X3_ADD2", schema);
    return Files.writeString(
        folder.resolve("a.stp"), text.replaceFirst("(?s)#1=.*(?=\\RENDSEC)", data));
  }
}
