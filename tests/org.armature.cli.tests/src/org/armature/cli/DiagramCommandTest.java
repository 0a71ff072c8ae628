package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.testing.Cli;
import org.armature.testing.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramCommandTest {
  private static final String SELF_MADE =
      """
      Part bracket { id: "BR-1", name: "<Bracket>" }
      Part_version a { id: "A", of_product: bracket }
      Part_view_definition design {
        defined_version: a
        initial_context: Initial_part_view_definition_context { life_cycle_stage: design, application_domain: "any" }
      }
      Make_from_relationship cut { relating_view: design, related_view: design }
      """;

  @TempDir Path folder;

  @Test
  void aBrokenFileIsDrawnWithItsFaultAndFails() throws Exception {
    Path file = Files.writeString(folder.resolve("a.arm"), SELF_MADE);
    Path svg = folder.resolve("a.svg");
    Cli.run("diagram", file, "--out", svg).expect(1);
    assertEquals(
        List.of("BR-1 .made from|error: Make_from_relationship.WR1.> BR-1"),
        new Picture(Files.readString(svg)).lines());
    assertEquals(
        List.of("BR-1 .made from.> BR-1"),
        new Picture(Cli.run("diagram", file, "--ignore", "*.WR1").expect(0).out()).lines());
  }

  @Test
  void anExpressFileIsDrawn() throws Exception {
    Path schema =
        Files.writeString(
            folder.resolve("s.exp"),
            """
        SCHEMA s;
        ENTITY a SUPERTYPE OF (b AND c); next : OPTIONAL LIST [1:3] OF UNIQUE a; END_ENTITY;
        ENTITY b SUBTYPE OF (a); DERIVE one : INTEGER := 1; END_ENTITY;
        ENTITY c SUBTYPE OF (a); END_ENTITY;
        END_SCHEMA;
        """);
    assertEquals(
        List.of("a .next *L[1:3].> a", "a ==> &", "& ==> b", "& ==> c", "b -(DER) one-> INTEGER"),
        new Picture(Cli.run("diagram", schema).expect(0).out()).lines());
  }

  @Test
  void aWrongCallOrAnEmptyFileWritesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("a.arm"), SELF_MADE);
    Path svg = folder.resolve("a.svg");
    assertTrue(
        Cli.run("diagram", file, "--out", file).expect(2).err().contains("must end in .svg"));
    assertTrue(
        Cli.run("diagram", "arm", "--depth", "-1", "--out", svg)
            .expect(2)
            .err()
            .contains("--depth"));
    assertTrue(
        Cli.run("diagram", folder.resolve("none.stp"), "--out", svg)
            .expect(2)
            .err()
            .contains("none.stp"));
    Cli.run("diagram", Files.createFile(folder.resolve("empty.stp")), "--out", svg).expect(1);
    assertEquals(SELF_MADE, Files.readString(file));
    assertFalse(Files.exists(svg));
  }
}
