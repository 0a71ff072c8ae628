package org.armature.express;

import static org.armature.testing.SchemaFiles.attribute;
import static org.armature.testing.SchemaFiles.conditions;
import static org.armature.testing.SchemaFiles.entity;
import static org.armature.testing.SchemaFiles.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Expr;
import org.armature.express.program.Program;
import org.armature.express.program.Statement;
import org.armature.express.program.WhereRule;
import org.armature.testing.SchemaFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoweringTest {
  private SchemaFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new SchemaFiles(folder);
  }

  private CompiledSchema withRules(String rules) throws IOException {
    return files.load(
        schema(
            """
        CONSTANT most : INTEGER := 3; END_CONSTANT;
        TYPE side = ENUMERATION OF (left, e); END_TYPE;
        TYPE any = SELECT (e, side); END_TYPE;
        FUNCTION one : INTEGER; RETURN (1); END_FUNCTION;
        ENTITY f SUBTYPE OF (e); extra : REAL; END_ENTITY;
        ENTITY e; a : INTEGER; others : LIST OF e; choice : any; side : side;
        WHERE %s; END_ENTITY;
        """
                .formatted(rules)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + 2 * 3 ** 4 < 5; (1 + (2 * (3 ** 4))) < 5",
        "1 - 2 - 3; (1 - 2) - 3",
        "-a ** 2; (-a) ** 2",
        "NOT TRUE AND FALSE OR UNKNOWN XOR TRUE; (((NOT TRUE) AND FALSE) OR UNKNOWN) XOR TRUE",
        "a IN [1] + [2 : 3]; a IN ([1] + [2 : 3])",
        "a; SELF.a",
        "one; one()",
        "left; side.left",
        "e; side.e",
        "pi > 1.e0; 3.141592653589793 > 1.0",
        "\"00000041\" LIKE 'A'; 'A' LIKE 'A'"
      })
  void meansTheSameAs(String written, String explicit) throws IOException {
    List<Expr> conditions = conditions(withRules(written + "; " + explicit), "e");
    assertEquals(conditions.get(1), conditions.get(0));
  }

  @Test
  void decodesLiterals() throws IOException {
    List<Object> values = List.of("it's", new Expr.Bits("01"), 12L, 0.0015, 1e19);
    assertEquals(
        values.stream().map(Expr.Literal::new).toList(),
        conditions(withRules("'it''s'; %01; 12; 1.5E-3; 10000000000000000000"), "e"));
  }

  @Test
  void namesAnAttributeOnlyWhereItsDeclarationIsNotKnown() throws IOException {
    CompiledSchema compiled =
        withRules("others[1].a; choice.a; SELF.extra; SELF\\f.extra; QUERY(a <* others | a.a)");
    List<Expr> conditions = conditions(compiled, "e");
    assertEquals(
        List.of(
            Expr.AttributeOf.class,
            Expr.AttributeNamed.class,
            Expr.AttributeNamed.class,
            Expr.AttributeOf.class,
            Expr.Query.class),
        conditions.stream().map(Expr::getClass).toList());
    assertEquals(
        new Expr.AttributeOf(new Expr.Variable("a"), attribute(compiled, "e", "a")),
        ((Expr.Query) conditions.get(4)).condition());
  }

  @Test
  void tellsCallsApart() throws IOException {
    assertEquals(
        List.of(
            Expr.Call.class,
            Expr.BuiltInCall.class,
            Expr.Construct.class,
            Expr.ConstantValue.class,
            Expr.Interval.class,
            Expr.Slice.class),
        conditions(withRules("one; sizeof(others); f(1.0); most; {1 <= a < 3}; 'abc'[1:2]"), "e")
            .stream()
            .map(Expr::getClass)
            .toList());
  }

  @Test
  void lowersEveryStatement() throws IOException {
    Program program =
        files
            .load(
                schema(
                    """
        FUNCTION outer (items : AGGREGATE : t OF GENERIC : u; n, m : INTEGER) : LIST OF REAL;
          PROCEDURE bump (VAR x : INTEGER); x := x + n; RETURN; END_PROCEDURE;
          CONSTANT step : INTEGER := 2; END_CONSTANT;
          LOCAL out : LIST [0:n] OF REAL := []; END_LOCAL;
          REPEAT i := 1 TO n BY step WHILE i < m UNTIL i > 9;
            IF ODD(i) THEN SKIP; ELSE ESCAPE; END_IF;
          END_REPEAT;
          CASE n OF 1, 2 : BEGIN bump(m); ; END; OTHERWISE : ; END_CASE;
          ALIAS first FOR out[1]; first := 0.0; END_ALIAS;
          INSERT(out, 1.0, 0);
          REMOVE(out, 1);
          RETURN (out);
        END_FUNCTION;
        """))
            .program();
    Algorithm outer = program.algorithms().get(0);
    assertEquals(
        List.of("Repeat", "Case", "Alias", "Insert", "Remove", "Return"),
        outer.body().statements().stream().map(each -> each.getClass().getSimpleName()).toList());
    assertEquals(
        List.of("step", "out"), outer.body().locals().stream().map(Algorithm.Local::name).toList());
    Algorithm bump = program.algorithms().get(1);
    assertSame(outer, bump.enclosing());
    assertTrue(bump.body().parameters().get(0).byReference());
    assertEquals(
        List.of(new Statement.Call(bump, List.of(new Expr.Variable("m")))),
        ((Statement.Case) outer.body().statements().get(1)).branches().get(0).body());
  }

  @Test
  void takesAnEntityInAGlobalRuleAsItsPopulation() throws IOException {
    CompiledSchema compiled =
        files.load(
            schema(
                """
        TYPE kind = ENUMERATION OF (e); END_TYPE;
        ENTITY e; END_ENTITY;
        RULE r FOR (e); LOCAL n : INTEGER; END_LOCAL; n := 1; WHERE e; n; END_RULE;
        """));
    assertEquals(
        List.of(new Expr.Extent(entity(compiled, "e")), new Expr.Variable("n")),
        compiled.program().globalRules().get(0).clauses().stream()
            .map(WhereRule::condition)
            .toList());
  }
}
