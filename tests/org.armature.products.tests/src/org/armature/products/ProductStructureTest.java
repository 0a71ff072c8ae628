package org.armature.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.armature.io.PlainText;
import org.armature.schema.Entity;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.armature.testing.Products;
import org.armature.testing.Runs;
import org.armature.testing.Seeded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductStructureTest {
  @Test
  void showsEverySection() throws IOException {
    assertEquals(
        """
        Assemblies
          GB-1 "Gearbox", version A
          ├─ 3 × SH-1 "Shaft", version A
          ├─ 1 × CV-1 "Couvercle à vis \\ 盖", version A, view design
          │  ├─ 1 × M6, version A
          │  └─ "a little" of GR-1 "Grease", version A
          └─ 0.3 kilogram of GR-1 "Grease", version A

        Products in no assembly
          SC-1 "Scrap", version A
          FG-1 "Forging", version A
          BAR-1 "Bar", version A
          ISO-4017 "Screw", version A

        Documents
          DOC-1 "Manual"

        Made from, in order of preference
          SH-1 "Shaft", version A
          ├─ 1.5 kilogram of BAR-1 "Bar", version A (priority 9)
          ├─ FG-1 "Forging", version A (priority 10)
          └─ SC-1 "Scrap", version A

        Definitional usages
          CV-1 "Couvercle à vis \\ 盖", version A, view design
          └─ CV-1 "Couvercle à vis \\ 盖", version A, view outline

        Version history
          SH-1 "Shaft"
          ├─ version A
          │  └─ sequence: version B
          └─ version B

        Supplied parts
          M6, version A
          └─ supplied item: ISO-4017 "Screw", version A

        Behaviours
          B-1 "Shifting"
          ├─ alias: SHIFT
          ├─ version 1
          └─ version 2
             └─ supersedes: version 1
        """,
        text(Products.gearbox().population()));
  }

  @Test
  void jsonCountsExactEntitiesAndNestsComponents() throws IOException {
    JsonObject json = Runs.json(json(Products.gearbox().population()));
    assertEquals(9, json.getAsJsonObject("entities").get("Part").getAsInt());
    assertEquals(7, json.getAsJsonObject("entities").get("Next_assembly_usage").getAsInt());
    assertFalse(json.getAsJsonObject("entities").has("Product"));
    assertEquals(
        Runs.json(
            """
        {"id": "SH-1", "name": "Shaft", "version": "A", "instance": "#6", "quantity": 3, "relationships": ["#14", "#16"], "children": []}
        """),
        json.getAsJsonArray("roots").get(0).getAsJsonObject().getAsJsonArray("children").get(0));
  }

  @Test
  void aCycleIsShownFromOneOfItsOwnMembers() throws IOException {
    Products data = new Products();
    Instance below = data.part("below", null);
    Instance a = data.part("a", null);
    Instance b = data.part("b", null);
    data.use(below, new Values.Unresolved("missing"));
    data.use(a, b);
    data.use(b, a);
    data.use(a, below);
    data.use(b, below);
    assertEquals(
        """
        Assemblies
          a, version A
          ├─ 1 × b, version A
          │  ├─ 1 × a, version A (cycle)
          │  └─ 1 × below, version A
          │     └─ 1 × (unknown)
          └─ 1 × below, version A (see above)
        """,
        text(data.population()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Next_assembly_usage", "Definitional_part_view_usage"})
  void aLadderOfDiamondsTakesOneLineForEachUsage(String usage) throws IOException {
    List<String> lines = text(Products.layers(usage, 60, 2).population()).lines().toList();
    assertEquals(59 * 4, lines.stream().filter(line -> line.contains("─ ")).count());
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.contains("(see ")) {
        String view = line.replaceAll(".*(P\\d+-\\d, version A).*", "$1");
        Stream<String> there =
            (line.endsWith("above)") ? lines.subList(0, i) : lines.subList(i, lines.size()))
                .stream();
        assertTrue(
            there.anyMatch(
                other -> other.matches(".*(─ .*" + view + "|" + view + " \\(continued\\))")),
            line);
      }
    }
  }

  @Test
  void aLongChainGrowsNeitherIndentationNorNesting() throws IOException {
    Population chain = Products.layers("Next_assembly_usage", 100_000, 1).population();
    String text = text(chain);
    assertEquals(99_999, text.lines().filter(line -> line.contains("1 × ")).count());
    assertTrue(text.lines().allMatch(line -> line.length() < 140));
    JsonReader json = new JsonReader(new StringReader(json(chain)));
    json.setNestingLimit(64);
    assertEquals(1, JsonParser.parseReader(json).getAsJsonObject().getAsJsonArray("roots").size());
  }

  @Test
  void aSchemaMayLackTheEntities() throws IOException {
    Entity thing = new Entity("thing", "small");
    Schema schema = new Schema("small", List.of(thing), Map.of(), List.of());
    Population population = new Population(SchemaChoice.of(schema), new Envelope());
    population.add(new Instance(schema.instanceType(thing)));
    assertEquals(
        "Cannot tell whether the file has products: the schema small has no entity product.\n",
        text(population));
    assertEquals(Map.of("thing", 1), ProductStructure.of(population).entities());
  }

  @Seeded(tries = 300, seed = 1)
  void everyProductAppearsHoweverWrongTheData(long seed) throws IOException {
    Population population = Products.gearbox().damage(new Random(seed)).population();
    String text = text(population);
    for (Instance product : population.instancesOf(population.schema().entity("Product"))) {
      for (String attribute : List.of("id", "name")) {
        assertTrue(
            !(product.get(attribute) instanceof String value) || text.contains(PlainText.of(value)),
            text);
      }
    }
    assertFalse(text.contains("\033"));
    assertTrue(Runs.json(json(population)).has("roots"));
  }

  private static String text(Population population) throws IOException {
    StringWriter out = new StringWriter();
    ProductStructure.of(population).writeText(out);
    return out.toString();
  }

  private static String json(Population population) throws IOException {
    StringWriter out = new StringWriter();
    ProductStructure.of(population).writeJson(out);
    return out.toString();
  }
}
