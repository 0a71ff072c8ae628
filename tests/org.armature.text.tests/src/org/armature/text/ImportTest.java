package org.armature.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.io.Limits;
import org.armature.validation.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
  private static final String USER = "Part_version v { id: \"A\", of_product: bar }\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> importing(String name) throws IOException {
    return Arm.read(file("main.arm", "import \"" + name + "\"\n" + USER)).checked().findings();
  }

  @Test
  void importsAreRelativeTransitiveAndMayFormCycles() throws IOException {
    file("my stock/index.arm", "import \"bars.arm\" import \"../main.arm\"");
    Path bars =
        file(
            "my stock/bars.arm",
            "import \"index.arm\" Part bar { } Part_version x { of_product: nowhere }");
    String text = "import \"my stock/index.arm\"\n\n" + USER;
    Arm arm = Arm.read(file("main.arm", text)).checked();
    assertEquals(List.of(), arm.findings());
    assertSame(arm.get("bar"), arm.get("v").get("of_product"));
    assertEquals(bars, arm.get("bar").origin().file());
    assertEquals(1, arm.population().ownInstances().size());
    assertEquals(text, arm.written());
  }

  @Test
  void anUnusableImportIsOneFinding() throws IOException {
    file("mim.arm", "schema mim");
    file("broken.arm", "\nPart bar { id: }\nPart baz {,}");
    file("through.arm", "import \"gone.arm\"");
    assertEquals(
        List.of(
            "1:8: error: cannot import \"gone.arm\": there is no such file [unresolved-reference]"),
        importing("gone.arm"));
    assertEquals(
        List.of("1:8: error: cannot import \".\": it is not a file [unresolved-reference]"),
        importing("."));
    assertEquals(
        List.of(
            "1:8: error: cannot import \"mim.arm\": its schema is mim, not arm [unresolved-reference]"),
        importing("mim.arm"));
    assertEquals(
        List.of(
            "1:8: error: cannot import \"gone.arm\", which through.arm imports: there is no such file [unresolved-reference]"),
        importing("through.arm"));
    assertEquals(
        List.of(
            "1:8: error: in the imported file \"broken.arm\", line 2: expected a value for id, but found '}' [syntax]"),
        importing("broken.arm"));
  }

  @Test
  void aNameIsUniqueAcrossImports() throws IOException {
    file("stock.arm", "Part bar { id: \"1\" }\nPart v { id: \"2\" }");
    assertEquals(
        List.of(
            "2:1: error: the name v is also used in the imported file \"stock.arm\", line 2 [duplicate-name]"),
        importing("stock.arm"));
  }

  @Test
  void aChainPastTheLimitIsRefused() throws IOException {
    for (int i = 0; i <= Limits.IMPORT_DEPTH; i++) {
      file(i + ".arm", "import \"" + (i + 1) + ".arm\"");
    }
    assertTrue(
        assertThrows(InputException.class, () -> importing("0.arm"))
            .getMessage()
            .contains("limit of 100 files"));
  }
}
