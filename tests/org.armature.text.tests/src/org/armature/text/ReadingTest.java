package org.armature.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.armature.schema.data.Values;
import org.armature.testing.Populations;
import org.junit.jupiter.api.Test;

class ReadingTest {
  @Test
  void anyWordNamesAnInstanceAndSchemaNamesTakeAnyCase() throws IOException {
    Arm arm =
        Arm.read(
                """
        SCHEMA Arm
        PART_VERSION import { ID: "A" Of_Product: schema }
        part schema { id: "1" }
        Part true { id: "2" } Part Träger { id: "3" } Part träger { id: "4" } Part 2nd { id: "5" }
        Part #0412 { id: "6" }
        Part_version data { id: "B", of_product: true, }
        Part_version header { id: "C", of_product: #412 }
        """)
            .checked();
    assertEquals(List.of(), arm.findings());
    assertSame(arm.get("schema"), arm.get("import").get("of_product"));
    assertSame(arm.get("true"), arm.get("data").get("of_product"));
    assertEquals(412, ((Instance) arm.get("header").get("of_product")).number());
  }

  @Test
  void theAttributesTypeTellsWhatAValueMeans() throws IOException {
    Arm arm =
        Arm.read(
            """
        Initial_part_view_definition_context design { life_cycle_stage: design, application_domain: "x" }
        Mass_unit kg { name: "kilogram", si_unit: TRUE }
        Cartesian_point origin { coordinates: [0, 1.5 -2e3] }
        Part_view_definition view { initial_context: design }
        """);
    assertEquals(List.of(), arm.findings());
    assertEquals(
        Symbol.of("design"), ((Values.Typed) arm.get("design").get("life_cycle_stage")).value());
    assertEquals("x", ((Values.Typed) arm.get("design").get("application_domain")).value());
    assertSame(Symbol.TRUE, arm.get("kg").get("si_unit"));
    assertArrayEquals(
        new double[] {0, 1.5, -2000}, (double[]) arm.get("origin").get("coordinates"));
    assertSame(arm.get("design"), arm.get("view").get("initial_context"));
    assertArrayEquals(new Object[0], (Object[]) arm.get("view").get("additional_contexts"));
    assertNull(arm.get("view").get("defined_version"));
  }

  @Test
  void inlineInstancesFollowTheirHolderAndKnowTheirPlace() throws IOException {
    Arm arm =
        Arm.read(
            "Part_version a {\r\n\tof_product: Part { id: \"1\" }\r\tid: \"A\" }\nPart b { id: \"2\" }");
    assertEquals(List.of("a", "null", "b"), Populations.names(arm.population()));
    Instance inline = arm.population().instances().get(1);
    assertSame(arm.get("a"), inline.origin().holder());
    assertEquals(new Span(1, 1, 14), arm.get("a").span());
    assertEquals(new Span(2, 14, 4), inline.span());
    assertEquals(new Span(3, 6, 3), arm.get("a").span(arm.get("a").type().slot("id")));
  }

  @Test
  void eachWrongNameIsOneFinding() throws IOException {
    Arm arm =
        Arm.read(
                """
        Part bracket { id: "1", id: "2" }
        Part_version a { id: "A", of_product: braket }
        Part_version b { id: "B", of_prodct: bracket }
        Part bracket { id: "3" }
        Part_versoin c { of_product: bracket, kind: item }
        Part_version d { id: "D", of_product: c }
        """)
            .checked();
    List<String> findings = arm.findings();
    assertEquals(
        List.of(
            "1:25: error: the attribute id is given twice [unknown-attribute]",
            "2:39: error: no instance is named braket; did you mean bracket? [unresolved-reference]",
            "3:27: error: Part_version has no attribute of_prodct; did you mean of_product? [unknown-attribute]",
            "4:1: error: the name bracket is already used on line 1 [duplicate-name]"),
        findings.subList(0, 4));
    assertEquals(5, findings.size(), findings.toString());
    assertTrue(findings.get(4).endsWith("[unknown-entity]"));
    assertArrayEquals(new Object[] {arm.get("bracket")}, arm.get("c").values());
    assertTrue(arm.population().isIncomplete());
  }

  @Test
  void aDanglingReferenceLosesNothing() throws IOException {
    String text = "Part_version a { id: \"A\", of_product: nowhere }\n";
    Arm arm = Arm.read(text);
    assertFalse(arm.population().isIncomplete());
    assertEquals(text, arm.written());
  }

  @Test
  void encodingsAndLineEndsGiveTheSameData() throws IOException {
    String text = "Part Träger {\n\tid: \"1\"\n\tname: \"Größe €\"\n}\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String marked = (charset.startsWith("UTF") ? "\uFEFF" : "") + text.replace("\n", lineEnd);
        Arm arm =
            Arm.read(
                new ArmFormat(),
                Path.of("x.arm"),
                marked.getBytes(Charset.forName(charset)),
                Arm.BUNDLED);
        assertEquals("Größe €", arm.get("Träger").get("name"));
        assertEquals(3, arm.get("Träger").span(arm.get("Träger").type().slot("name")).line());
        assertEquals(charset.startsWith("UTF") ? 0 : 1, arm.findings().size());
      }
    }
  }
}
