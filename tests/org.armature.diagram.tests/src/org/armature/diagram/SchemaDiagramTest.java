package org.armature.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.armature.diagram.internal.Drawing;
import org.armature.diagram.internal.SchemaDiagram;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Entity;
import org.armature.schema.Schema;
import org.armature.testing.Picture;
import org.armature.validation.InputException;
import org.junit.jupiter.api.Test;

class SchemaDiagramTest {
  @Test
  void anEntityIsDrawnInExpressG() throws Exception {
    Picture picture = draw(BundledSchemas.arm(), new Focus("make_from_relationship", 0));
    assertEquals(List.of("*Make_from_relationship"), picture.boxes("entity"));
    assertEquals(
        Set.of(
            "View_definition_usage ==> *Make_from_relationship",
            "*Make_from_relationship -(RT) relating_view-> Part_view_definition",
            "*Make_from_relationship -(RT) related_view-> Part_view_definition",
            "*Make_from_relationship .quantity.> Value_with_unit",
            "*Make_from_relationship .priority.> INTEGER"),
        Set.copyOf(picture.lines()));
  }

  @Test
  void constraintsInversesAndBoundsAreDrawn() throws Exception {
    List<String> lines =
        draw(BundledSchemas.arm(), new Focus("View_definition_context", null)).lines();
    assertTrue(
        lines.containsAll(
            List.of(
                "(ABS) View_definition_context ==> 1",
                "1 ==> Initial_view_definition_context",
                "Initial_view_definition_context -(INV) views S[1:?]-> Product_view_definition")),
        lines::toString);
  }

  @Test
  void aWholeSchemaHasEveryEntityAndIsAlwaysDrawnAlike() throws Exception {
    Schema core = BundledSchemas.mimCore();
    String svg = Picture.svg(SchemaDiagram.of(core, Focus.ALL));
    assertEquals(core.entities().size(), new Picture(svg).boxes("entity").size());
    assertFalse(new Picture(svg).hasOverlaps());
    assertEquals(svg, Picture.svg(SchemaDiagram.of(core, Focus.ALL)));
  }

  @Test
  void aHugeSchemaIsCutAndSaysSo() throws Exception {
    List<Entity> entities =
        IntStream.range(0, 2000).mapToObj(i -> new Entity("e" + i, "huge")).toList();
    entities.subList(0, 1999).forEach(entity -> entity.addSupertype(entities.get(1999)));
    Schema huge = new Schema("huge", entities, Map.of(), List.of());
    Drawing overview = SchemaDiagram.of(huge, Focus.ALL);
    assertEquals(
        List.of(
            "Only the 50 most connected of 2000 entities are drawn; choose a part with --root."),
        overview.notes());
    assertEquals("e1999", Picture.of(overview).boxes("").get(0));
    assertTrue(draw(huge, new Focus("e1999", 0)).boxes("reference").contains("1959 more"));
    assertEquals(80, draw(huge, new Focus("e5", 9)).boxes("entity").size());
  }

  @Test
  void aMisspeltRootGetsASuggestion() {
    assertEquals(
        "schema arm has no entity, type or module named Prodcut; did you mean Product?",
        assertThrows(
                InputException.class, () -> draw(BundledSchemas.arm(), new Focus("Prodcut", null)))
            .getMessage());
  }

  private static Picture draw(Schema schema, Focus focus) throws Exception {
    return Picture.of(SchemaDiagram.of(schema, focus));
  }
}
