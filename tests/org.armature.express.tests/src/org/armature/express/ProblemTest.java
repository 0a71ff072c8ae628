package org.armature.express;

import static org.armature.testing.SchemaFiles.attribute;
import static org.armature.testing.SchemaFiles.conditions;
import static org.armature.testing.SchemaFiles.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armature.express.program.Expr;
import org.armature.express.program.Program;
import org.armature.express.program.Statement;
import org.armature.testing.SchemaFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemTest {
  private SchemaFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new SchemaFiles(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ENTITY e; a : REAL END_ENTITY; | expected ';', but found 'END_ENTITY'
          ENTITY e; a : REAL; | expected END_ENTITY, but found 'END_SCHEMA'
          ENTITY e; a : ; END_ENTITY; | expected a type, but found ';'
          ENTITY e; a : REAL; END_ENTIY; | did you mean END_ENTITY?
          ENTITY e; list : REAL; END_ENTITY; | a reserved word cannot be a name
          ENTITY e; type : REAL; END_ENTITY; | a reserved word cannot be a name
          ENTITY größe; END_ENTITY; | the character U+00F6
          ENTTY e; END_ENTITY; | expected a declaration, but found 'ENTTY'; did you mean ENTITY?
          (* (* *) | this remark is never closed
          ENTITY e; a : STRNG; END_ENTITY; | unknown type or entity STRNG; did you mean STRING?
          ENTITY part; END_ENTITY; ENTITY e SUBTYPE OF (prat); END_ENTITY; | did you mean part?
          TYPE t = REAL; END_TYPE; ENTITY e SUBTYPE OF (t); END_ENTITY; | t is no entity
          ENTITY e; END_ENTITY; TYPE E = REAL; END_TYPE; | E is already declared at s.exp:1
          ENTITY e; a, A : REAL; END_ENTITY; | e already has an attribute a
          ENTITY e; a : SET [3:1] OF REAL; END_ENTITY; | no SET fits the bounds of a
          ENTITY e; a : STRING(0); END_ENTITY; | a has the width 0
          ENTITY e SUBTYPE OF (e); END_ENTITY; | e is its own supertype
          ENTITY a SUBTYPE OF (b); END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY; | b is its own supertype, through a
          TYPE a = b; END_TYPE; TYPE b = LIST OF a; END_TYPE; | b is defined by itself, through a
          TYPE a = SELECT (b); END_TYPE; TYPE b = SELECT (a); END_TYPE; | b selects itself, through a
          TYPE a = EXTENSIBLE SELECT BASED_ON a; END_TYPE; | a is defined by itself
          TYPE a = ENUMERATION OF (x); END_TYPE; TYPE b = ENUMERATION BASED_ON a; END_TYPE; | a cannot be extended by b
          ENTITY a; x : REAL; END_ENTITY; ENTITY b; SELF\\a.x : REAL; END_ENTITY; | a is not a supertype of b
          ENTITY a; x : REAL; SELF\\a.x RENAMED y : REAL; END_ENTITY; | a cannot redeclare its own attribute
          ENTITY a; x : REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\\a.x : STRING; END_ENTITY; | STRING cannot replace REAL
          ENTITY a; WHERE TRUE;; END_ENTITY; | expected END_ENTITY, but found ';'
          ENTITY a; owner : a; INVERSE i : a FOR onwer; END_ENTITY; | a has no attribute onwer; did you mean owner?
          ENTITY a; INVERSE i : a FOR i; END_ENTITY; | a.i is an inverse attribute itself
          ENTITY a; x : a; INVERSE i : REAL FOR x; END_ENTITY; | make it an entity, or a SET or BAG of one
          """)
  void givesOneErrorForOneCause(String declarations, String message) throws IOException {
    List<String> problems = files.problems(schema(declarations));
    assertEquals(1, problems.size(), problems::toString);
    assertTrue(
        problems.get(0).contains(": error: ") && problems.get(0).contains(message),
        problems::toString);
  }

  @Test
  void reportsEveryErrorInOneRun() throws IOException {
    CompilationResult result =
        files.compile(
            schema(
                """
        ENTITY a;
          x REAL;
          y : nowhere;
          z : LIST REAL;
        WHERE x > z; END_ENTITY;
        TYPE t = ; END_TYPE;
        ENTITY b SUBTYPE OF (a); u : t; v : nothing; END_ENTITY;
        """));
    assertEquals(List.of(), result.schemas());
    assertEquals(
        List.of("2:5", "3:7", "4:12", "6:10", "7:37"),
        result.problems().stream()
            .map(each -> each.finding().line() + ":" + each.finding().column())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          size > | expected an expression, but found ';'
          (size > 0 | expected ')', but found ';'
          size = 'open | this string is not closed on its line
          szie | unknown name szie; did you mean size?
          SELF.szie | e has no attribute szie; did you mean size?
          SELF\\nothing | unknown entity nothing
          SIZOF(size) | unknown function SIZOF; did you mean SIZEOF?
          ABS(1, 2) | ABS takes 1 argument, but is given 2
          e() | e takes 1 argument, but is given 0
          side.lfet | side has no item lfet; did you mean left?
          "plain" | needs eight hex digits for each character
          """)
  void aFlawCostsOnlyItsOwnRule(String condition, String message) throws IOException {
    CompilationResult result =
        files.compile(
            schema(
                """
        TYPE side = ENUMERATION OF (left); END_TYPE;
        ENTITY e; size : REAL; WHERE wr1 : TRUE;
          wr2 : %s;
          wr3 : size > 0; END_ENTITY;
        """
                    .formatted(condition)));
    assertEquals(1, result.problems().size(), result::toString);
    assertTrue(result.problems().get(0).toString().contains(": warning: "), result::toString);
    List<Expr> conditions = conditions(result.schemas().get(0), "e");
    assertEquals(
        List.of(Expr.Literal.class, Expr.Flawed.class, Expr.Binary.class),
        conditions.stream().map(Expr::getClass).toList());
    String reason = ((Expr.Flawed) conditions.get(1)).reason();
    assertTrue(reason.contains(message) && reason.contains("s.exp:"), reason);
  }

  @Test
  void aFlawInAFunctionDerivationConstantOrKeyIsAWarning() throws IOException {
    CompilationResult result =
        files.compile(
            schema(
                """
        CONSTANT c : REAL := 1 +; END_CONSTANT;
        FUNCTION f (x : REAL) : REAL; IF x THEN RETURN (1); END_FUNCTION;
        FUNCTION g (x : nothing) : REAL; RETURN (1); END_FUNCTION;
        ENTITY e; DERIVE d : REAL := * 2; UNIQUE ur1 : gone; WHERE f(1); END_ENTITY;
        RULE r FOR (e); LOCAL n REAL; END_LOCAL; WHERE wr1 : n > 0; END_RULE;
        """));
    assertEquals(
        List.of(1, 2, 3, 4, 4, 5),
        result.problems().stream().map(each -> each.finding().line()).toList());
    CompiledSchema compiled = result.schemas().get(0);
    Program program = compiled.program();
    assertInstanceOf(Expr.Flawed.class, program.constants().get(0).definition().value());
    assertInstanceOf(
        Statement.Flawed.class, program.algorithms().get(1).body().statements().get(0));
    assertInstanceOf(Expr.Flawed.class, program.derivation(attribute(compiled, "e", "d")));
    assertEquals(
        List.of(Expr.Flawed.class, Expr.Flawed.class),
        conditions(compiled, "e").stream().map(Expr::getClass).toList());
    assertInstanceOf(Expr.Flawed.class, program.globalRules().get(0).clauses().get(0).condition());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " \n", "ISO-10303-21;", "SCHEMA", "SCHEMA s;", "(* SCHEMA s; END_SCHEMA;"})
  void refusesTextThatHoldsNoWholeSchema(String text) throws IOException {
    assertTrue(files.compile(text).problems().stream().anyMatch(SchemaProblem::isError));
  }

  @Test
  void warnsOfALimitThatItCannotCheck() throws IOException {
    assertEquals(
        List.of(
            "2:6: warning: a bound of t is no number or constant (what depends on this is not checked) [schema-flaw]",
            "3:24: warning: the width of a is no number or constant (what depends on this is not checked) [schema-flaw]"),
        files.problems(
            schema(
                "\nTYPE t = SET [1:nope] OF REAL; END_TYPE;\nENTITY e; n : INTEGER; a : STRING(n); END_ENTITY;")));
  }

  @Test
  void saysWhenNestingIsTooDeep() throws IOException {
    int n = 20_000;
    String rule = "ENTITY e; WHERE %s; END_ENTITY;";
    Map<String, String> cases =
        Map.of(
            rule.formatted("(".repeat(n) + "1" + ")".repeat(n)),
            "nested too deeply",
            rule.formatted("1" + " + 1".repeat(n)),
            "more than 400 levels",
            "TYPE t = " + "LIST OF ".repeat(n) + "REAL; END_TYPE;",
            "nested too deeply",
            "PROCEDURE p; " + "BEGIN ".repeat(n) + "END; ".repeat(n) + "END_PROCEDURE;",
            "nested too deeply",
            "PROCEDURE p; ".repeat(n) + "END_PROCEDURE; ".repeat(n),
            "nested too deeply",
            chain("ENTITY e%d SUBTYPE OF (e%d); END_ENTITY;") + "ENTITY e3000; END_ENTITY;",
            "chain of more than 200",
            chain("TYPE t%d = t%d; END_TYPE;") + "TYPE t3000 = REAL; END_TYPE;",
            "chain of more than 200");
    for (Map.Entry<String, String> deep : cases.entrySet()) {
      List<String> problems = files.problems(schema(deep.getKey()));
      assertTrue(problems.get(0).contains(deep.getValue()), problems.get(0));
    }
  }

  private static String chain(String link) {
    return IntStream.range(0, 3000)
        .mapToObj(i -> link.formatted(i, i + 1))
        .collect(Collectors.joining("\n"));
  }
}
