package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line says to a call that is not quite right. */
class GuidanceTest {
  private static final Path GOOD = Project.RULE_CASES.resolve("common.arm");
  private static final Path BAD = Project.RULE_CASES.resolve("make-from/quantity.arm");

  @TempDir Path folder;

  @Test
  void helpIsACommandToo() {
    assertEquals(Cli.run("--help"), Cli.run("help").expect(0));
    assertEquals(Cli.run("validate", "--help"), Cli.run("help", "validate"));
    assertEquals(Cli.run("schema", "add", "--help"), Cli.run("help", "schema", "add"));
  }

  @ParameterizedTest
  @CsvSource({
    "part.stp, check part.stp",
    "PART.STEP --format json, check PART.STEP",
    "., check .",
    "ap214.exp, schema add ap214.exp",
    "schema ap214.exp, schema add ap214.exp",
    "schema lst, schema list",
    "val, validate",
    "chekc a.stp, check",
    "help valdate, validate"
  })
  void anUnknownCommandGetsTheLikelyOne(String call, String meant) {
    String err = Cli.run((Object[]) call.split(" ")).expect(2).err();
    assertTrue(err.contains("; did you mean 'armature " + meant + "'?"), err);
  }

  @ParameterizedTest
  @CsvSource({
    "Make_from_relationshp.WR2, Make_from_relationship.WR2",
    "missing-atribute, missing-attribute",
    "unresolved, unresolved-reference",
    "duplicat-nam*, duplicate-name"
  })
  void anIgnoredIdThatNoRuleHasGetsTheNearest(String id, String nearest) {
    String warning = "armature: warning: --ignore '%s' matches no rule; did you mean %s?";
    for (String command : new String[] {"check", "validate", "diagram"}) {
      Cli plain = Cli.run(command, BAD);
      Cli warned = Cli.run(command, BAD, "--ignore", id).expect(plain.status());
      assertEquals(plain.out(), warned.out());
      assertTrue(warned.err().contains(warning.formatted(id, nearest)), warned.err());
    }
    Cli.run("validate", GOOD, "--ignore", id, "--fail-on", "warning").expect(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"header", "make_from_*.wr2", "units-*", "pmi-reversed-limits", "*"})
  void aRuleThatDidNotFailIsNoMismatch(String id) {
    assertEquals("", Cli.run("validate", GOOD, "--ignore", id).expect(0).err());
  }

  @Test
  void theRulesOfTheFilesSchemaAndOfTheUserCount() throws IOException {
    Path schema =
        Files.writeString(
            Files.createDirectory(folder.resolve("lib")).resolve("shop.exp"),
            """
            SCHEMA shop;
            ENTITY bolt; size : REAL; END_ENTITY;
            ENTITY nut; seat : bolt; INVERSE kit : box FOR top; UNIQUE UR1 : seat; WHERE WR1 : TRUE; END_ENTITY;
            ENTITY box; top : nut; END_ENTITY;
            ENTITY crate SUBTYPE OF (box); END_ENTITY;
            ENTITY tin SUBTYPE OF (box); END_ENTITY;
            SUBTYPE_CONSTRAINT boxes FOR box; ONEOF (crate, tin); END_SUBTYPE_CONSTRAINT;
            RULE few FOR (nut); WHERE WR1 : SIZEOF(nut) < 9; END_RULE;
            END_SCHEMA;
            """);
    Path rules = Files.writeString(folder.resolve("a.ocl"), "context box inv full: true");
    Path data = Files.writeString(folder.resolve("a.arm"), "schema shop\nbolt b { size: 1.0 }");
    String ids = "nut.WR1,nut.UR1,nut.kit,boxes,few.WR1,box.full,nut.WR2";
    assertEquals(
        "armature: warning: --ignore 'nut.WR2' matches no rule; did you mean nut.WR1?",
        Cli.run(
                "validate",
                data,
                "--schema-path",
                schema.getParent(),
                "--rules",
                rules,
                "--ignore",
                ids)
            .expect(0)
            .err()
            .strip());
    String err = Cli.run("validate", data, "--ignore", "nut.WR1").err();
    assertTrue(err.contains("matches no rule at hand, but a file's schema is missing"), err);
  }
}
