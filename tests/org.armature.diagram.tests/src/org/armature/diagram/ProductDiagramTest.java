package org.armature.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.diagram.internal.Drawing;
import org.armature.diagram.internal.ProductDiagram;
import org.armature.products.ProductFile;
import org.armature.schema.data.Instance;
import org.armature.testing.Picture;
import org.armature.testing.Products;
import org.armature.testing.Seeded;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductDiagramTest {
  @Test
  void drawsEveryKindOfLinkAndMarksWhatFails() throws Exception {
    Drawing diagram = draw(Products.gearbox(), Focus.ALL, "#1", "#16", "#13");
    Picture picture = Picture.of(diagram);
    assertEquals(
        List.of(
                "GB-1 -3 ×|error: rule-> SH-1",
                "GB-1 -1 ×-> CV-1",
                "GB-1 -0.3 kilogram-> GR-1",
                "SH-1 .made from.> SC-1",
                "SH-1 .made from, priority 10.> FG-1",
                "SH-1 .made from 1.5 kilogram, priority 9.> BAR-1",
                "SH-1 .sequence.> SH-1",
                "CV-1 -1 ×-> M6",
                "CV-1 -\"a little\"-> GR-1",
                "CV-1 .definitional usage.> CV-1",
                "M6 .supplied item.> ISO-4017",
                "B-1 .supersedes.> B-1")
            .stream()
            .sorted()
            .toList(),
        picture.lines().stream().sorted().toList());
    assertEquals(List.of("GB-1"), picture.boxes("failing"));
    assertTrue(picture.boxes("").contains("DOC-1"));
    assertFalse(picture.hasOverlaps());
    assertEquals(
        List.of("Findings on what is not drawn: 1 of 3; validate lists them."), diagram.notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"GB-1", "gearbox", "#1", "#3"})
  void aRootAndADepthChooseAPart(String root) throws Exception {
    assertEquals(
        List.of("GB-1", "SH-1", "CV-1", "GR-1"),
        Picture.of(draw(Products.gearbox(), new Focus(root, 1))).boxes(""));
  }

  @Test
  void aMisspeltRootGetsASuggestion() {
    assertEquals(
        "a.stp: no product, version or view is named Gaerbox; did you mean Gearbox?",
        assertThrows(
                InputException.class, () -> draw(Products.gearbox(), new Focus("Gaerbox", null)))
            .getMessage());
  }

  @Test
  void aCycleWithNoTopIsDrawn() throws Exception {
    Products data = new Products();
    Instance a = data.part("a", null);
    Instance b = data.part("b", null);
    data.use(a, b);
    data.use(b, a);
    data.use(b, b);
    assertEquals(
        List.of("a -1 ×-> b", "b -1 ×-> a", "b -1 ×-> b"),
        Picture.of(draw(data, Focus.ALL)).lines());
  }

  @Test
  void ofALongChainItKeepsWhatFails() throws Exception {
    Products chain = Products.layers("Next_assembly_usage", 20_000, 1);
    Drawing diagram = draw(chain, Focus.ALL, "#" + chain.population().instances().size());
    Picture picture = Picture.of(diagram);
    assertEquals(300, picture.boxes("").size());
    assertTrue(picture.lines().contains("P19998-0 -1 ×|error: rule-> P19999-0"));
    assertEquals(
        List.of("Only 300 of 20000 boxes are drawn; choose fewer with --root or --depth."),
        diagram.notes());
  }

  @Seeded(tries = 25, seed = 1)
  void wrongAndHostileDataGivesOnlyShapesAndText(long seed) throws Exception {
    Picture picture = Picture.of(draw(Products.gearbox().damage(new Random(seed)), Focus.ALL));
    assertTrue(Set.of("title", "rect", "g", "text", "path").containsAll(picture.elementNames()));
    assertFalse(picture.hasOverlaps());
  }

  private static Drawing draw(Products data, Focus focus, String... failing) throws InputException {
    List<Finding> findings =
        Stream.of(failing)
            .map(
                name ->
                    new Finding(Severity.ERROR, "rule", name, null, 1, 1, 0, "wrong", List.of()))
            .toList();
    return ProductDiagram.of("a.stp", ProductFile.of(data.population()), findings, focus);
  }
}
