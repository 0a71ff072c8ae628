package org.armature.express;

import static org.armature.testing.SchemaFiles.conditions;
import static org.armature.testing.SchemaFiles.entity;
import static org.armature.testing.SchemaFiles.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.armature.express.program.ExpressText;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.testing.SchemaFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterfaceTest {
  private SchemaFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new SchemaFiles(folder);
  }

  private static final String BASE =
      """
      SCHEMA base '{ 1 0 1 }';
      TYPE label = STRING; END_TYPE;
      TYPE either = SELECT (part, tool); END_TYPE;
      ENTITY thing SUPERTYPE OF (ONEOF (part, tool)); name : label; END_ENTITY;
      ENTITY part SUBTYPE OF (thing); twin : either; WHERE wr1 : fine(SELF); END_ENTITY;
      ENTITY tool SUBTYPE OF (thing); END_ENTITY;
      FUNCTION fine (p : part) : BOOLEAN; RETURN (TRUE); END_FUNCTION;
      RULE parts FOR (part); WHERE wr1 : TRUE; END_RULE;
      RULE both FOR (part, tool); WHERE wr1 : TRUE; END_RULE;
      END_SCHEMA;
      """;

  @Test
  void bringsAlongWhatAnEntityNeedsAndNoMore() throws IOException {
    files.write("deep/below/any-name.exp", BASE);
    CompiledSchema compiled = files.load(schema("USE FROM Base (part AS piece);"));
    Schema schema = compiled.schema();
    assertEquals("[piece, thing, label, either]", schema.types().toString());
    assertNull(schema.entity("part"));
    assertEquals("base", schema.entity("PIECE").module());
    assertEquals("[piece]", ((SelectType) schema.type("either")).entities().toString());
    assertEquals(List.of("parts.WR1"), schema.globalRules().stream().map(Rule::id).toList());
    assertEquals("[fine]", compiled.program().algorithms().toString());
    assertEquals(Set.of("S", "BASE"), compiled.program().schemaNames());
  }

  @Test
  void keepsApartTypesOfOneNameAlsoInTheStringsOfRules() throws IOException {
    files.write(
        "t.exp",
        """
        SCHEMA t;
        ENTITY a; WHERE wr1 : 'T.' + 'A'; 'T.B.X'; 'T.' + 'other'; END_ENTITY;
        ENTITY b SUBTYPE OF (a); x : b; END_ENTITY;
        END_SCHEMA;
        """);
    CompiledSchema compiled =
        files.load(
            schema("USE FROM t (b AS C, b AS d); ENTITY a; END_ENTITY; ENTITY b; END_ENTITY;"));
    assertEquals("[a, b, C, t_a]", compiled.schema().types().toString());
    assertSame(entity(compiled, "c"), entity(compiled, "d"));
    assertEquals("t_a.WR1", entity(compiled, "t_a").rules().get(0).id());
    assertEquals(
        List.of("'T.T_A'", "'T.C.X'", "'T.' + 'other'"),
        conditions(compiled, "t_a").stream().map(ExpressText::of).toList());
  }

  @Test
  void passesOnWhatIsUsedButNotWhatIsReferenced() throws IOException {
    files.write("base.exp", BASE);
    files.write(
        "mid.exp",
        "SCHEMA mid; USE FROM base (part AS piece); REFERENCE FROM base (tool); END_SCHEMA;");
    assertEquals(
        List.of(
            "2:17: error: mid only references tool; take it from base [unresolved-reference]",
            "3:16: error: USE FROM takes only entities and types; take fine with REFERENCE FROM [unresolved-reference]",
            "4:26: error: unknown type or entity thing; add REFERENCE FROM base (thing) [unresolved-reference]"),
        files.problems(
            schema(
                """
            USE FROM mid;
            USE FROM mid (  tool);
            USE FROM base (fine);
            ENTITY e; a : piece; b : thing; c : tool; END_ENTITY;
            """)));
  }

  @Test
  void followsSchemasThatUseEachOther() throws IOException {
    files.write("t.exp", "SCHEMA t; USE FROM s; ENTITY b SUBTYPE OF (a); END_ENTITY; END_SCHEMA;");
    CompiledSchema compiled = files.load(schema("USE FROM t; ENTITY a; next : b; END_ENTITY;"));
    assertTrue(entity(compiled, "b").isA(entity(compiled, "a")));
  }

  @Test
  void takesTheSchemaOfAFileThatNoOtherThereUses() throws IOException {
    assertEquals("s", files.load(schema("USE FROM base (tool);") + BASE).schema().name());
  }

  @Test
  void namesAMissingSchemaOnceAndNothingThatFollowsFromIt() throws IOException {
    files.write("t.exp", "SCHEMA t; USE FROM gone; END_SCHEMA;");
    assertEquals(
        List.of(
            "1:20: error: schema gone is not on the schema path, and is needed by s, t; give its folder with --schema-path [unknown-schema]"),
        files.problems(
            schema(
                """
            USE FROM gone; USE FROM t;
            ENTITY e SUBTYPE OF (lost); SELF\\lost.a : other; WHERE f(b) > SELF.c; END_ENTITY;
            """)));
  }

  @Test
  void refusesANameWithTwoMeanings() throws IOException {
    files.write("base.exp", BASE);
    files.write("t.exp", "SCHEMA t; TYPE label = REAL; END_TYPE; END_SCHEMA;");
    assertEquals(
        List.of(
            "2:15: error: label comes from both base and t; rename one with AS [unresolved-reference]"),
        files.problems(schema("USE FROM base; USE FROM t;\nENTITY e; a : label; END_ENTITY;")));
  }
}
