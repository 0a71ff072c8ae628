package org.armature.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.core.Armature;
import org.armature.io.Limits;
import org.armature.testing.Project;
import org.armature.testing.Stock;
import org.armature.text.LineIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EditorServicesTest {
  private final Editor editor = new Editor();
  private final EditorServices services = editor.services;

  private static String where(FileRange place) {
    return place.file().getFileName()
        + ":"
        + new LineIndex(place.source().text()).line(place.range().start())
        + ":"
        + place.source().text().substring(place.range().start(), place.range().end());
  }

  private String hover(String text) {
    editor.type(text);
    return services.on(editor.source).hover(editor.cursor).text();
  }

  @Test
  void aProblemLiesOnTheAttributeAtFault() {
    editor.type(
        "Make_from_relationship m {\n relating_view: bar\n related_view: bar\n priority: 1.5 }");
    assertEquals(
        List.of("Make_from_relationship.WR1 3 bar", "attribute-type 4 1.5"),
        editor.problems().stream()
            .map(
                problem ->
                    problem.finding().rule()
                        + " "
                        + (new LineIndex(editor.source.text()).line(problem.range().start()) - 1)
                        + " "
                        + editor.at(problem.range()))
            .toList());
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void findingsEqualTheCommandLines() throws IOException {
    Armature armature = Armature.create();
    for (Path file : Project.files(Project.SHARED.resolve("cases/modules"), ".arm", ".stp")) {
      List<PlacedFinding> problems =
          services.on(new EditorText(file, Files.readString(file))).problems(() -> false);
      assertEquals(
          (EditorText.isArm(file) ? armature.validate(file) : armature.check(file)).findings(),
          problems.stream()
              .map(PlacedFinding::finding)
              .filter(found -> !PlacedFinding.isRemark(found))
              .toList());
    }
  }

  @Test
  void aProblemWithAPositionalInstanceLiesOnItsHead() {
    assertEquals("#7 = part", editor.at(editor.type("#7 = part(1)").problems().get(0).range()));
  }

  @Test
  void aTextPastALimitHasOneProblem() {
    List<PlacedFinding> problems = editor.type("Part p { id: " + "[".repeat(200)).problems();
    assertEquals(
        List.of("not-checked"),
        problems.stream().map(problem -> problem.finding().rule()).toList());
  }

  @Test
  void hoversDescribeEntitiesAttributesAndInstances() {
    String entity = hover("Make_from_rel|ationship m { }");
    assertTrue(entity.startsWith("entity Make_from_relationship, a subtype of "), entity);
    assertTrue(
        entity.contains("10303-1055")
            && entity.contains("priority: OPTIONAL INTEGER")
            && entity.contains("Make_from_relationship.WR1: A part cannot"),
        entity);
    String attribute = hover("Make_from_relationship m { quan|tity: ");
    assertTrue(
        attribute.startsWith("Make_from_relationship.quantity: OPTIONAL Value_with_unit"),
        attribute);
    assertTrue(
        attribute.contains("Make_from_relationship.WR2") && !attribute.contains("WR1"), attribute);
    assertEquals(
        "bar_part: Part (stock.arm, line 1)\n\nPart bar_part { id: \"BAR-1\", name: \"Bar\" }",
        hover("Part_version v { of_product: bar_p|art }"));
  }

  @Test
  void navigatesAcrossImports() {
    editor.open("unrelated.arm", "Part design { } Part_version v { of_product: design }");
    editor.open(
        "sibling.arm", "import \"stock.arm\"\n\nPart_view_definition s { initial_context: design");
    editor.type("Part_view_definition v { initial_context: design| }");
    assertEquals("stock.arm:4:design", where(services.on(editor.source).definition(editor.cursor)));
    assertEquals("stock.arm:1:", where(services.on(editor.source).definition(10)));
    // Neither the enumeration item nor the unrelated instance of that name is among them.
    assertEquals(
        List.of("main.arm:2:design", "sibling.arm:3:design", "stock.arm:5:design"),
        services.on(editor.source).references(editor.cursor, false).stream()
            .map(EditorServicesTest::where)
            .toList());
  }

  @Test
  void renamesInEveryFileThatSeesTheInstance() throws RenameException {
    EditorText main = editor.type("Part_view_definition v { initial_context: design }").source;
    editor.open("stock.arm", Stock.TEXT.replace("context design", "context |design"));
    List<TextReplacement> edits = services.on(editor.source).rename(editor.cursor, "cad");
    assertEquals(
        Stock.TEXT
            .replace("context design", "context cad")
            .replace("context: design", "context: cad"),
        editor.edited(edits));
    assertEquals(1, edits.stream().filter(edit -> edit.place().source().equals(main)).count());
    for (String refused : List.of("v", "kg", "two words", "12", "")) {
      assertThrows(
          RenameException.class,
          () -> services.on(editor.source).rename(editor.cursor, refused),
          refused);
    }
    assertNull(services.on(editor.source).renamable(1));
  }

  @Test
  void renamesInStatementsWithSyntaxErrors() throws RenameException {
    for (String broken :
        List.of(
            "Part_version v|1 { id: \"A\" \"B\",, of_product: v1 }",
            "Part_version v|1 { ) of of_product: v1\nPart_version w { id: [, of_product: v1",
            "v|1 = part(v1, \n#2 = (a(`v1`) b(")) {
      editor.type(broken);
      assertEquals(
          editor.source.text().replaceAll("`?v1`?", "first"),
          editor.edited(services.on(editor.source).rename(editor.cursor, "first")));
      useEveryService(editor.source, editor.cursor);
    }
  }

  @Test
  void renamesFromTheLatestTextsAfterEdits() throws RenameException {
    editor.type("Value_with_unit w { unit: k|g }");
    assertEquals(2, services.on(editor.source).rename(editor.cursor, "kilo").size());
    editor.open("stock.arm", "Part p { }\n" + Stock.TEXT);
    editor.type("Value_with_unit v { unit: kg }\nValue_with_unit w { unit: k|g }");
    assertEquals(
        List.of("main.arm:2:kg", "main.arm:3:kg", "stock.arm:7:kg"),
        services.on(editor.source).rename(editor.cursor, "kilo").stream()
            .map(edit -> where(edit.place()))
            .toList());
  }

  @Test
  void linksAgainWhenAnImportedFileChanges() {
    EditorText main = editor.type("Value_with_unit w { unit: k|g }").source;
    int cursor = editor.cursor;
    assertEquals("stock.arm:6:kg", where(services.on(main).definition(cursor)));
    editor.open("stock.arm", "import \"units.arm\"");
    assertNull(services.on(main).definition(cursor));
    editor.open("units.arm", "\nMass_unit kg { }");
    assertEquals("units.arm:2:kg", where(services.on(main).definition(cursor)));
  }

  @Test
  void deepBracketsOutsideAnInstanceLeaveTheRestUsable() {
    editor.type("Part a id: " + "[".repeat(20_000) + "\nValue_with_unit w { unit: k|g }");
    assertEquals("stock.arm:6:kg", where(services.on(editor.source).definition(editor.cursor)));
  }

  @Test
  void everyServiceAnswersInsideDeepBrackets() {
    for (String start : List.of("Part a { id: ", "Part a id: ")) {
      for (int depth : List.of(Limits.NESTING_DEPTH, 20_000)) {
        editor.type(start + "[".repeat(depth) + "|");
        useEveryService(editor.source, editor.cursor);
      }
    }
  }

  @Test
  void givesOutlineFoldsAndColours() {
    editor.type(
        "/* a\n b */\nPart_version v {\n of_product: Part { id: \"1\" }\n}\n#2 = part(v, 1, .A.)\nMass_unit { si_unit: true }");
    List<OutlineItem> outline = services.on(editor.source).outline();
    assertEquals(
        List.of("v Part_version", "#2 part", "Mass_unit Mass_unit"),
        outline.stream().map(item -> item.name() + " " + item.detail()).toList());
    assertEquals("Part { id: \"1\" }", editor.at(outline.get(0).children().get(0).range()));
    assertEquals(
        List.of("/* a\n b */", editor.at(outline.get(0).range())),
        services.on(editor.source).folds().stream().map(editor::at).toList());
    assertEquals(
        "KEYWORD STRING COMMENT ENTITY DEFINITION ATTRIBUTE ENTITY ATTRIBUTE STRING DEFINITION ENTITY REFERENCE NUMBER ITEM ENTITY ATTRIBUTE ITEM",
        services.on(editor.source).highlights().stream()
            .map(each -> each.style().name())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void formatsByChangingOnlySpace() {
    editor.open("a.arm", "  Part a{id :\"a  b\"} // c ");
    List<TextReplacement> edits = services.on(editor.source).format();
    assertEquals("Part a { id: \"a  b\" } // c\n", editor.edited(edits));
    assertTrue(edits.stream().allMatch(edit -> edit.text().isBlank()));
    assertEquals(List.of(), services.on(editor.open("a.arm", "Part a{id :").source).format());
  }

  @Test
  void knowsTransitiveAndMissingImports() {
    editor.type("import \"gone.arm\" import \"top.arm\"");
    EditorText top = editor.open("top.arm", "import \"main.arm\"").source;
    assertEquals(
        List.of("main.arm", "stock.arm", "gone.arm"),
        services.on(top).imports().stream().map(path -> path.getFileName().toString()).toList());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCycleOfImportsThroughALinkEnds(@TempDir Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("again"), folder);
    Path file =
        Files.writeString(folder.resolve("a.arm"), "import \"again/a.arm\" Part p { id: \"1\" }");
    EditorText source = new EditorText(file, Files.readString(file));
    assertEquals(Set.of(), services.on(source).imports());
    assertEquals(List.of(), services.on(source).problems(() -> false));
  }

  @Test
  void halfTypedAndGarbledTextNeverThrows() {
    String whole =
        "import \"stock.arm\"\nheader A([1], $) reference #7 \"u\"\n/* c */ Definitional_part_view_usage & Make_from_relationship m {\n"
            + "  related_view: bar, quantity: Value_with_unit { unit: kg, value_component: any_number_value(-1.2) }\n"
            + "  auxiliary_shape_representations: [a, `b`] // d\n}\n#1 = (part(\"x\\n\", .T.) b(#7, %0F))\nSupplied_part_relationship s { relation_type: \"x\" }";
    String noise = "{}[]():,&=\"`#./*\\\n\r é\uD83D";
    Random random = new Random(10303);
    for (int round = 0; round < 2 * whole.length(); round++) {
      StringBuilder text =
          new StringBuilder(round < whole.length() ? whole.substring(0, round) : whole);
      int offset = text.length();
      for (int edits = round < whole.length() ? 0 : 1 + random.nextInt(5); edits > 0; edits--) {
        offset = random.nextInt(text.length());
        text.replace(
            offset,
            offset + random.nextInt(6),
            String.valueOf(noise.charAt(random.nextInt(noise.length()))));
      }
      useEveryService(
          editor.open(
                  round % 20 == 19 ? "a.stp" : round % 20 == 9 ? "a.exp" : "a.arm", text.toString())
              .source,
          offset);
    }
  }

  /** Reading each range from the text shows that it lies within it. */
  private void useEveryService(EditorText source, int offset) {
    for (PlacedFinding problem : editor.problems()) {
      editor.at(problem.range());
      services.on(source).fixes(problem).forEach(fix -> editor.edited(List.of(fix.edit())));
    }
    services
        .on(source)
        .complete(offset)
        .forEach(proposal -> assertTrue(proposal.range().touches(offset), source.text()));
    services.on(source).hover(offset);
    services.on(source).definition(offset);
    services.on(source).references(offset, true);
    if (services.on(source).renamable(offset) != null) {
      assertTrue(
          editor
              .edited(assertDoesNotThrow(() -> services.on(source).rename(offset, "fresh")))
              .contains("fresh"),
          source.text());
    }
    services.on(source).outline().forEach(this::assertNested);
    services.on(source).folds().forEach(editor::at);
    int end = 0;
    for (Highlight highlight : services.on(source).highlights()) {
      assertTrue(highlight.range().start() >= end, source.text());
      end = highlight.range().end();
    }
    assertEquals(
        source.text().replaceAll("\\s", ""),
        editor.edited(services.on(source).format()).replaceAll("\\s", ""));
  }

  private void assertNested(OutlineItem item) {
    assertTrue(
        item.range().touches(item.selection().start())
            && item.range().touches(item.selection().end()),
        editor.source.text());
    item.children().forEach(this::assertNested);
  }
}
