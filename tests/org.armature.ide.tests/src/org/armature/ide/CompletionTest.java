package org.armature.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CompletionItemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
  private final Editor editor = new Editor();

  private Proposal proposal(String label) {
    return editor.proposals().stream()
        .filter(each -> each.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void proposesEntitiesThatCanBeInstantiated() {
    List<String> all = editor.open("empty.arm", "|").labels(CompletionItemKind.Class);
    assertTrue(all.contains("Part"));
    assertFalse(all.contains("Representation_item"));
    assertEquals(
        List.of("Make_from_relationship"),
        editor.type("make_f|\nPart p { id: \"1\" }").labels(CompletionItemKind.Class));
    assertEquals(
        List.of("Make_from_relationship"),
        editor.type("Definitional_part_view_usage & make_f|").labels(CompletionItemKind.Class));
    assertEquals(
        List.of("behaviour_definition_formation_sequence"),
        editor.open("m.arm", "schema mim\nformation_seq|").labels(CompletionItemKind.Class));
  }

  @Test
  void aTemplateHasTheRequiredAttributes() {
    editor.type("Part_ver|");
    Proposal template = proposal("Part_version {...}");
    assertEquals("Part_version part_version { id: \"\", of_product: of_product }", template.text());
    assertEquals(
        List.of("part_version", "", "of_product"),
        template.blanks().stream()
            .map(blank -> template.text().substring(blank.start(), blank.end()))
            .toList());
    assertEquals("Part_ver", editor.at(template.range()));
  }

  @Test
  void proposesAttributesNotYetGivenAndRequiredOnesFirst() {
    assertEquals(
        List.of("of_product", "description"),
        editor.type("Part_version v { | id: \"A\" }").labels(CompletionItemKind.Property));
    assertEquals(
        List.of("of_product"),
        editor
            .type("Part_version v {\n  id: \"A\"\n  of|\nPart p { }")
            .labels(CompletionItemKind.Property));
    assertEquals("of_product: ", proposal("of_product").text());
    assertEquals(
        List.of("value_component"),
        editor
            .type("Make_from_relationship m { quantity: Value_with_unit { unit: kg, |")
            .labels(CompletionItemKind.Property));
  }

  @Test
  void proposesAfterABrokenAttribute() {
    for (String broken : List.of("id, ", "id\n  ", "id: \"A\n  ")) {
      String start = "Part_version v {\n  " + broken;
      assertEquals(
          List.of("of_product"),
          editor.type(start + "of_|\n}").labels(CompletionItemKind.Property),
          broken);
      assertEquals(
          List.of("bar_part"),
          editor.type(start + "of_product: bar_|\n}").labels(CompletionItemKind.Reference),
          broken);
    }
    assertEquals(
        List.of("Make_from_relationship"),
        editor.type("Part p { id }\nmake_f|").labels(CompletionItemKind.Class));
  }

  @Test
  void proposesOnlyInstancesThatFit() {
    for (String rest :
        List.of("", " }", "\nPart other { id: \"1\" }", "\n  initial_context: design\n}")) {
      assertEquals(
          List.of("bar_a", "bar_b"),
          editor
              .type("Part_view_definition v { defined_version: |" + rest)
              .labels(CompletionItemKind.Reference),
          rest);
    }
    assertEquals(
        List.of("bar"),
        editor
            .type("Make_from_relationship m { related_view: b|")
            .labels(CompletionItemKind.Reference));
    String extra =
        "Additional_part_view_definition_context extra { }\nPart_view_definition v { additional_contexts: ";
    assertEquals(
        List.of("extra"), editor.type(extra + "[|] }").labels(CompletionItemKind.Reference));
    editor.type(extra + "| }");
    assertEquals("[extra]", proposal("extra").text());
  }

  @Test
  void proposesItemsTypesAndPredefinedStrings() {
    assertEquals(
        List.of("true", "false"),
        editor.type("Mass_unit g { si_unit: | }").labels(CompletionItemKind.EnumMember));
    assertTrue(
        editor
            .type("Initial_part_view_definition_context c { life_cycle_stage: |")
            .labels(CompletionItemKind.EnumMember)
            .contains("design"));
    assertEquals(List.of(), editor.labels(CompletionItemKind.Reference));
    assertEquals(
        List.of("any_number_value"),
        editor
            .type("Value_with_unit v { value_component: any_n|")
            .labels(CompletionItemKind.TypeParameter));
    assertEquals(
        List.of("\"supplied item\"", "\"supplied document\""),
        editor
            .type("Supplied_part_relationship s { relation_type: \"sup|")
            .labels(CompletionItemKind.Value));
    assertEquals(
        List.of("\"sequence\"", "\"derivation\"", "\"hierarchy\""),
        editor
            .type("Product_version_relationship s { relation_type: \"|\" }")
            .labels(CompletionItemKind.Value));
    assertEquals("\"\"", editor.at(proposal("\"sequence\"").range()));
  }

  @Test
  void proposesNothingInCommentsNamesOrFreeText() {
    for (String text :
        List.of(
            "// Par|", "/* Par| */", "/* |", "Part b|", "header |", "Part b { name: \"b|\" }")) {
      assertEquals(List.of(), editor.type(text).proposals(), text);
    }
  }

  @Test
  void knowsASchemaOnThePath(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("zoo.exp"),
        """
        SCHEMA zoo;
        ENTITY animal; legs : INTEGER; diet : STRING; WHERE wr1 : SELF.diet IN ['hay', 'fish']; END_ENTITY;
        END_SCHEMA;
        """);
    Editor zoo = new Editor(folder);
    assertEquals(
        List.of("animal"), zoo.open("a.arm", "schema zoo\n|").labels(CompletionItemKind.Class));
    assertEquals(
        List.of("\"hay\"", "\"fish\""),
        zoo.open("a.arm", "schema zoo\nanimal a { diet: |").labels(CompletionItemKind.Value));
    assertEquals(
        "1.5",
        zoo.at(
            zoo.open("a.arm", "schema zoo\nanimal a { legs: 1.5, diet: \"hay\" }")
                .problems()
                .get(0)
                .range()));
  }
}
