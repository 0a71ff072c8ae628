package org.armature.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class FixesTest {
  private final Editor editor = new Editor();

  /**
   * Applies the fix of this title to the first problem, and expects a text with no problem left.
   */
  private void assertFixed(String broken, String title, String fixed) {
    List<PlacedFinding> problems = editor.type(broken).problems();
    List<QuickFix> fixes = editor.services.on(editor.source).fixes(problems.get(0));
    QuickFix fix =
        fixes.stream()
            .filter(each -> each.title().equals(title))
            .findFirst()
            .orElseThrow(
                () ->
                    new AssertionError(
                        problems + " " + fixes.stream().map(QuickFix::title).toList()));
    assertEquals("import \"stock.arm\"\n" + fixed, editor.edited(List.of(fix.edit())));
    assertEquals(List.of(), editor.type(fixed).problems());
  }

  @Test
  void respellsNames() {
    assertFixed("Prat p { id: \"1\" }", "Change to Part", "Part p { id: \"1\" }");
    assertFixed(
        "Part p { id: \"1\", nmae: \"\" }", "Change to name", "Part p { id: \"1\", name: \"\" }");
    assertFixed(
        "Part_version v { id: \"1\", of_product: bar_prat }",
        "Change to bar_part",
        "Part_version v { id: \"1\", of_product: bar_part }");
    assertFixed(
        "Mass_unit g { name: \"gram\", si_unit: ture }",
        "Change to true",
        "Mass_unit g { name: \"gram\", si_unit: true }");
    assertFixed(
        "Value_with_unit { unit: kg, value_component: any_numbr_value(1) }",
        "Change to any_number_value",
        "Value_with_unit { unit: kg, value_component: any_number_value(1) }");
  }

  @Test
  void addsMissingAttributesInTheInstancesLayout() {
    assertFixed(
        "Part_version v {}",
        "Add id, of_product",
        "Part_version v { id: \"\", of_product: bar_part }");
    assertFixed(
        "Part_version v { id: \"1\" }",
        "Add of_product",
        "Part_version v { id: \"1\", of_product: bar_part }");
    assertFixed(
        "Part_version v {\n  id: \"1\" // first\n}",
        "Add of_product",
        "Part_version v {\n  id: \"1\" // first\n  of_product: bar_part\n}");
  }

  @Test
  void createsAnInstanceThatDoesNotExistYet() {
    String version = "Part_version v { id: \"1\", of_product: nut } // new";
    assertFixed(version + "\n", "Create Part nut", version + "\nPart nut { id: \"\" }\n");
  }

  @Test
  void setsARelationType() {
    String ends = " r { relating_version: bar_a, related_version: bar_b";
    assertFixed(
        "Supplied_part_relationship" + ends + ", relation_type: \"Supplied\" }",
        "Set relation_type to \"supplied item\"",
        "Supplied_part_relationship" + ends + ", relation_type: \"supplied item\" }");
    assertFixed(
        "Product_version_relationship" + ends + " }",
        "Set relation_type to \"sequence\"",
        "Product_version_relationship" + ends + ", relation_type: \"sequence\" }");
  }
}
