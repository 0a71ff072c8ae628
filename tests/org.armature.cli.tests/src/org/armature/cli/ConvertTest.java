package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
  private static final Path STEP = Project.RESOURCES.resolve("cases/mim-make-from.stp");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.arm", "a.XMI", "ü 零.STEP", "a.stpZ", "a.stp.gz"})
  void thereAndBackGivesTheSameBytes(String name) throws IOException {
    Cli.run("convert", STEP, folder.resolve("direct.stp")).expect(0);
    Cli.run("convert", STEP, folder.resolve(name)).expect(0);
    Cli.run("convert", folder.resolve(name), folder.resolve(name)).expect(0);
    Cli.run("convert", folder.resolve(name), folder.resolve("back.stp")).expect(0);
    assertEquals(
        Files.readString(folder.resolve("direct.stp")),
        Files.readString(folder.resolve("back.stp")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.xmi", "a.stp"})
  void namesAndInlineInstancesSurvive(String name) throws IOException {
    Path original = Project.RESOURCES.resolve("cases/make-from-quantity.arm");
    Cli.run("convert", original, folder.resolve("direct.arm")).expect(0);
    Cli.run("convert", "--to", "arm", original, folder.resolve(name)).expect(0);
    Cli.run("convert", folder.resolve(name), folder.resolve("back.arm")).expect(0);
    String direct = Files.readString(folder.resolve("direct.arm"));
    assertTrue(
        Files.readString(folder.resolve("back.arm"))
            .endsWith(direct.substring(direct.indexOf("Make_from"))));
  }

  @Test
  void aFileWithSyntaxErrorsLeavesTheOldOutputAlone() throws IOException {
    Path broken =
        Files.writeString(
            folder.resolve("broken.stp"),
            Files.readString(STEP).replace("#30=PRODUCT(", "#30=PRODUCT(,"));
    Path old = Files.writeString(folder.resolve("old.arm"), "kept");
    assertTrue(Cli.run("convert", broken, old).expect(1).err().contains("[syntax]"));
    assertEquals("kept", Files.readString(old));
  }

  @Test
  void anExternalReferenceNeverTakesOverTheNameOfAnInstance() throws IOException {
    Path twice =
        Files.writeString(
            folder.resolve("twice.arm"),
            """
            schema mim
            application_context #1 { application: "x" }
            product_context #3 { name: "", frame_of_reference: #1, discipline_type: "m" }
            reference #1 "other.stp#top"
            """);
    Path output = folder.resolve("twice.stp");
    assertTrue(Cli.run("convert", twice, output).expect(1).err().contains("[duplicate-name]"));
    assertTrue(Files.notExists(output));
  }

  @Test
  void theSchemaLineComesBeforeTheOtherSchemasOfTheHeader() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("two.arm"),
            """
            schema AUTOMOTIVE_DESIGN
            header FILE_SCHEMA(["IFC4", "AUTOMOTIVE_DESIGN"])
            application_context #1 { application: "x" }
            """);
    Cli.run("convert", file, folder.resolve("again.arm")).expect(0);
    assertTrue(Files.readString(folder.resolve("again.arm")).contains("application: \"x\""));
  }

  @Test
  void aMadeUpNameGivesNoDanglingReferenceATarget() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("twins.arm"),
            """
            Part bolt { id: "B-1" }
            Part bolt { id: "B-2" }
            Part_version a { id: "A", of_product: bolt_2 }
            """);
    Cli.run("convert", file, file).expect(0);
    assertTrue(Cli.run("validate", file).out().contains("no instance is named bolt_2"));
  }

  @Test
  void anImportStillLeadsToItsFileFromAnotherFolder() {
    Cli.run(
            "convert",
            Project.RULE_CASES.resolve("definitional/diamond.arm"),
            folder.resolve("moved.arm"))
        .expect(0);
    Cli.run("validate", folder.resolve("moved.arm")).expect(0);
  }

  @Test
  void aChangeOfLevelSaysWhatItLeavesBehind() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.stp"),
            Files.readString(STEP)
                .replace(
                    "DATA;", "DATA;\n#98=COLOUR_RGB('',1.,0.,0.);\n#99=COLOUR_RGB('',0.,0.,0.);"));
    String out = Cli.run("convert", "--to", "arm", file, folder.resolve("a.arm")).expect(0).out();
    assertTrue(Pattern.compile("(?i) 2 +colour_rgb").matcher(out).find(), out);
  }

  @Test
  void anOutputThatCannotBeWrittenIsStatusTwo() {
    assertTrue(
        Cli.run("convert", STEP, folder.resolve("a.doc"))
            .expect(2)
            .err()
            .contains("cannot tell which format"));
    assertEquals(
        1, Cli.run("convert", STEP, folder.resolve("none/a.arm")).expect(2).err().lines().count());
  }
}
