package org.armature.express;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.armature.testing.SchemaFiles;
import org.armature.validation.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Adding zips and folders, and removing schemas. */
class StoreTest {
  private static final String AP242 =
      "(* WG12 N%d *) SCHEMA ap242_managed_model_based_3d_engineering_mim_lf; END_SCHEMA;";

  private final List<String> notes = new ArrayList<>();
  private SchemaFiles files;
  private SchemaCatalog catalog;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new SchemaFiles(folder);
    catalog = new SchemaCatalog(List.of(), folder.resolve(".store"), folder.resolve(".cache"));
  }

  private CompilationResult add(Path path) throws IOException {
    return catalog.add(List.of(path), notes::add);
  }

  private List<String> stored() throws IOException {
    return catalog.list().stream()
        .map(entry -> entry.edition() == null ? entry.name() : entry.edition())
        .sorted()
        .toList();
  }

  private static void assertRefused(String cause, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void takesTheLongFormsOfALibrary() throws IOException {
    Path zip =
        files.zip(
            "smrl.zip",
            Map.of(
                "modules/a/mim_lf.exp", "SCHEMA a_mim_lf; END_SCHEMA;",
                "modules/a/mim.exp", "SCHEMA a_mim; USE FROM base; END_SCHEMA;",
                "modules/b/mim_lf.exp", "SCHEMA b_mim_lf; ENTITY",
                "modules/d/arm.exp", "SCHEMA d_arm; END_SCHEMA;",
                "resources/base.exp", "SCHEMA base; END_SCHEMA;",
                "__MACOSX/._c.exp", "SCHEMA c; END_SCHEMA;",
                "readme.txt", "This schema is free."));
    CompilationResult result = add(zip);
    assertEquals(List.of("a_mim_lf"), stored());
    assertEquals(zip.resolve("modules/a/mim_lf.exp"), result.schemas().get(0).source());
    assertEquals(zip.resolve("modules/b/mim_lf.exp"), result.problems().get(0).file());
    assertEquals(
        List.of(zip + ": note: it has long forms, so its short forms (2) are left out"), notes);
  }

  @Test
  void takesShortFormsWithWhatTheyUseEvenInARing() throws IOException {
    files.write("in/top.exp", "SCHEMA top; USE FROM base; END_SCHEMA;");
    files.write("in/deep/base.exp", "SCHEMA base; END_SCHEMA;");
    files.write("in/p.exp", "SCHEMA p; USE FROM q; END_SCHEMA;");
    files.write("in/q.exp", "SCHEMA q; USE FROM p; END_SCHEMA;");
    assertEquals(List.of(), add(files.folder().resolve("in")).problems());
    assertEquals(List.of("base", "p", "q", "top"), stored());
    assertRefused("base is needed by top", () -> catalog.remove(List.of("base")));
    catalog.remove(List.of("BASE", "top"));
    assertEquals(List.of("p", "q"), stored());
  }

  @Test
  void refusesAZipThatIsEmptyDamagedTooLargeOrLeadsOut() throws IOException {
    String sound = "SCHEMA s; END_SCHEMA;";
    assertRefused("holds no EXPRESS schema", () -> add(files.zip("a.zip", Map.of("a.pdf", ""))));
    assertRefused("leads out", () -> add(files.zip("b.zip", Map.of("../s.exp", sound))));
    assertRefused(
        "passes the limit",
        () -> add(files.zip("c.zip", Map.of("s.exp", sound + " ".repeat(20 << 20)))));
    Path cut = files.zip("d.zip", Map.of("s.exp", sound));
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 50));
    assertRefused("is damaged", () -> add(cut));
    assertFalse(Files.exists(files.folder().resolve(".store")));
  }

  @Test
  void keepsAndRemovesEditionsWhoseFilesShareAName() throws IOException {
    for (int document : List.of(8324, 10_517, 10_962, 11_521, 10_962)) {
      add(files.write("mim_lf.exp", AP242.formatted(document)));
    }
    assertEquals(4, stored().size());
    catalog.remove(List.of("ap242e3"));
    assertEquals(List.of("AP242 edition 1", "AP242 edition 2", "AP242 edition 4"), stored());
    assertRefused("no such schema", () -> catalog.remove(List.of("ap242e2", "ap242e3")));
    assertEquals(1, catalog.remove(List.of(catalog.list().get(0).file().toString())).size());
    assertEquals(2, catalog.remove(List.of("ap242")).size());
    assertEquals(List.of(), List.of(files.folder().resolve(".store").toFile().list()));
  }

  @Test
  void removesOnlyWhatWasAddedAndIsNamed() throws IOException {
    Path original = files.write("ifc.exp", "SCHEMA IFC4X3_ADD2; END_SCHEMA;");
    add(original);
    for (String other : List.of("IFC4X3_RC2", "ifc4", original.toString())) {
      assertRefused("no such schema", () -> files.catalog().remove(List.of(other)));
    }
    assertEquals(1, files.catalog().remove(List.of("ifc4x3")).size());
    assertTrue(Files.exists(original));
  }
}
