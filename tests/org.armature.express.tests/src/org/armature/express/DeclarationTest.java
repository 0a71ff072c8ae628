package org.armature.express;

import static org.armature.testing.SchemaFiles.attribute;
import static org.armature.testing.SchemaFiles.entity;
import static org.armature.testing.SchemaFiles.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.testing.SchemaFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationTest {
  private SchemaFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new SchemaFiles(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "string(8) fixed | STRING(8) FIXED",
        "BINARY(two * 4) | BINARY(8)",
        "REAL(6) | REAL",
        "SET OF e | SET [0:?] OF e",
        "LIST [1:two] OF UNIQUE BAG [0:?] OF LOGICAL | LIST [1:2] OF UNIQUE BAG [0:?] OF LOGICAL",
        "ARRAY [-1:two + 1] OF OPTIONAL NUMBER | ARRAY [-1:3] OF OPTIONAL NUMBER",
        "GENERIC_ENTITY | GENERIC"
      })
  void readsTypes(String written, String read) throws IOException {
    CompiledSchema compiled =
        files.load(
            schema(
                "CONSTANT two : INTEGER := 2; END_CONSTANT; ENTITY e; a : "
                    + written
                    + "; END_ENTITY;"));
    assertEquals(read, attribute(compiled, "e", "a").type().toString());
    assertNull(compiled.program().dependentType(attribute(compiled, "e", "a")));
  }

  @Test
  void takesBoundsFromAFunctionThatIsATable() throws IOException {
    CompiledSchema compiled =
        files.load(
            schema(
                """
        TYPE axis = ENUMERATION OF (x, y); END_TYPE;
        TYPE pair = ARRAY [place(x) : place(y)] OF REAL; END_TYPE;
        FUNCTION place (a : axis) : INTEGER; CASE a OF x : RETURN (1); y : RETURN (2); END_CASE; END_FUNCTION;
        """));
    assertEquals("ARRAY [1:2] OF REAL", compiled.schema().type("pair").underlying().toString());
  }

  @Test
  void leavesBoundsThatDependOnTheInstanceToTheProgram() throws IOException {
    CompiledSchema compiled =
        files.load(schema("ENTITY e; n : INTEGER; a : ARRAY [n:5] OF REAL; END_ENTITY;"));
    Attribute array = attribute(compiled, "e", "a");
    assertEquals(0, ((AggregateType) array.type()).minSize());
    DeclaredType.Aggregate type =
        assertInstanceOf(DeclaredType.Aggregate.class, compiled.program().dependentType(array));
    assertEquals(new Expr.AttributeOf(Expr.SELF, attribute(compiled, "e", "n")), type.lower());
  }

  @Test
  void linksRedeclaredRenamedDerivedAndInverseAttributes() throws IOException {
    CompiledSchema compiled =
        files.load(
            schema(
                """
        ENTITY pipe SUBTYPE OF (part);
          SELF\\part.size RENAMED bore : INTEGER;
        DERIVE SELF\\part.mass : REAL := 2 * bore;
        INVERSE joints : SET [0:2] OF joint FOR joint.member;
        UNIQUE ur1 : SELF\\part.mass, bore;
        END_ENTITY;
        ENTITY part ABSTRACT; size, mass : OPTIONAL NUMBER; END_ENTITY;
        ENTITY joint; member : part; END_ENTITY;
        """));
    Attribute bore = attribute(compiled, "pipe", "bore");
    assertTrue(entity(compiled, "part").isAbstract());
    assertSame(attribute(compiled, "part", "size"), bore.redeclared());
    assertTrue(bore.root().isOptional() && !bore.isOptional());
    assertTrue(compiled.schema().instanceType(entity(compiled, "pipe")).slot("mass").derived());
    assertSame(
        attribute(compiled, "joint", "member"), attribute(compiled, "pipe", "joints").inverseOf());
    assertEquals(
        List.of(
            new Entity.UniqueRule("pipe.UR1", List.of(attribute(compiled, "part", "mass"), bore))),
        entity(compiled, "pipe").uniqueRules());
  }

  @Test
  void readsSupertypeExpressionsAndSubtypeConstraints() throws IOException {
    CompiledSchema compiled =
        files.load(
            schema(
                """
        ENTITY e SUPERTYPE OF (ONEOF (a, b) ANDOR a AND c); END_ENTITY;
        ENTITY a SUBTYPE OF (e); END_ENTITY;
        ENTITY b SUBTYPE OF (e); END_ENTITY;
        ENTITY c SUBTYPE OF (e); END_ENTITY;
        SUBTYPE_CONSTRAINT cover FOR e; ABSTRACT SUPERTYPE; TOTAL_OVER (a, b); ONEOF (b, c);
        END_SUBTYPE_CONSTRAINT;
        """));
    assertTrue(entity(compiled, "e").isAbstract());
    assertEquals(
        List.of("null (ONEOF (a, b) ANDOR (a AND c)) []", "cover ONEOF (b, c) [a, b]"),
        entity(compiled, "e").subtypeConstraints().stream()
            .map(each -> each.name() + " " + each.term() + " " + each.totalOver())
            .toList());
  }

  @Test
  void extendsSelectsAndEnumerations() throws IOException {
    Schema schema =
        files
            .load(
                schema(
                    """
        TYPE colour = EXTENSIBLE ENUMERATION OF (red); END_TYPE;
        TYPE more = ENUMERATION BASED_ON colour WITH (green); END_TYPE;
        TYPE item = EXTENSIBLE GENERIC_ENTITY SELECT; END_TYPE;
        TYPE parts = SELECT BASED_ON item WITH (e); END_TYPE;
        ENTITY e; END_ENTITY;
        """))
            .schema();
    assertEquals("[red, green]", ((EnumerationType) schema.type("colour")).items().toString());
    assertEquals(List.of(schema.entity("e")), ((SelectType) schema.type("item")).entities());
  }

  @Test
  void givesEveryRuleItsOwnIdAndItsText() throws IOException {
    CompiledSchema compiled =
        files.load(
            schema(
                """
        TYPE Size = REAL; WHERE
          wr2 : SELF -- the value
            > (* nested (* remark *) *) 0;
          SELF < 9; NotFive : SELF <> 5; SELF <> 6; wr2 : '(*  --' <> '';
        END_TYPE;
        ENTITY e; END_ENTITY;
        RULE few FOR (e); WHERE wr1 : SIZEOF(e) < 3; END_RULE;
        """));
    List<Rule> rules = compiled.schema().type("size").rules();
    assertEquals(
        List.of("Size.WR2", "Size.WR2_2", "Size.NotFive", "Size.WR4", "Size.WR2_3"),
        rules.stream().map(Rule::id).toList());
    assertEquals("SELF > 0", rules.get(0).text().get());
    assertEquals("'(*  --' <> ''", rules.get(4).text().get());
    assertEquals("SIZEOF(e) < 3", compiled.schema().rule("few.WR1").text().get());
  }

  @Test
  void takesTheKeywordsOf2004AsNamesInOlderSchemas() throws IOException {
    CompiledSchema compiled =
        files.load(
            schema(
                "entity E; with, based_on, renamed, extensible, total_over : Real; end_Entity;"));
    assertEquals(5, entity(compiled, "e").attributes().size());
  }

  @Test
  void takesDocumentationFromTaggedRemarks() throws IOException {
    CompiledSchema compiled =
        files.load(
            schema(
                """
        (*"s.e" A thing. *)
        ENTITY e; a : REAL; --"e.a" Its size.
        END_ENTITY;
        """));
    assertEquals("A thing.", entity(compiled, "e").documentation());
    assertEquals("Its size.", attribute(compiled, "e", "a").documentation());
  }

  @Test
  void compilesAPageWithItsProse() throws IOException {
    CompiledSchema compiled =
        files.load(
            """
        Schema notes: a pipe's "bore" (*) is © nobody.
        *)
        SCHEMA s;
        (*
        4.1 Pipe   EXPRESS-G

        A Pipe carries (* any fluid.

        EXPRESS specification:
        *)
        ENTITY Pipe; bore : REAL; WHERE WR1: bore > 0; END_ENTITY; -- tail
        (*
        Attribute definitions:
        bore: the inner diameter.
        Formal propositions:
        WR1: The bore is positive.
        4.2 Valve
        A Valve stops it.
        *)
        ENTITY Valve; END_ENTITY; --
        ISO 10303-0
        END_SCHEMA;
        (*
        The end.
        """);
    assertEquals("A Pipe carries (* any fluid.", entity(compiled, "pipe").documentation());
    assertEquals("A Valve stops it.", entity(compiled, "valve").documentation());
    assertEquals("the inner diameter.", attribute(compiled, "pipe", "bore").documentation());
    assertEquals("The bore is positive.", compiled.schema().rule("Pipe.WR1").meaning().get());
  }
}
