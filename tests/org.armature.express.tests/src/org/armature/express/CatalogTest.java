package org.armature.express;

import static org.armature.testing.SchemaFiles.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armature.schema.Schema;
import org.armature.testing.Project;
import org.armature.testing.SchemaFiles;
import org.armature.validation.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
  private SchemaFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new SchemaFiles(folder);
  }

  private static String named(String name, int entities) {
    return IntStream.range(0, entities)
        .mapToObj(i -> "ENTITY e" + i + "; END_ENTITY;")
        .collect(Collectors.joining(" ", "SCHEMA " + name + "; ", " END_SCHEMA;"));
  }

  private String types() throws IOException {
    return files.catalog().load("s").schema().types().toString();
  }

  private List<Path> cacheFiles() {
    return Project.files(files.folder().resolve(".cache"), "");
  }

  @ParameterizedTest
  @CsvSource({
    "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }, 214",
    "automotive_design_cc2, 214",
    "CONFIGURATION_CONTROL_3D_DESIGN_ED2_MIM_LF { 1 0 10303 403 1 1 4}, 403",
    "MISSPELT { 1 0 10303 403 1 1 4 }, 403",
    "AP214IS, 214",
    "ap214_dis, 214",
    "AP214CD, 214",
    "AP214E3, 214",
    "AP242DIS, 242-4",
    "AP242E3, 242-3",
    "AP242 { 1 0 10303 442 4 1 4 }, 242-3",
    "AP242 { 1 0 10303 442 7 1 4 }, 242-4",
    "AP2140,",
    "IFC4X3, 4x3",
    "IFC4, 4-new",
    "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF, 242-4",
    "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }, 242-1",
    "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 3 1 4 }, 242-3",
    "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 20130219 1 4 }, 242-4",
    "X { iso standard 10303 part(9) version(2) }, x-2",
    "IFC2X3,",
    "'',"
  })
  void picksByNameAliasAndIdentifier(String fileSchema, String expected) throws IOException {
    String ap242 = "ap242_managed_model_based_3d_engineering_mim_lf";
    files.write("214.exp", named("automotive_design", 1));
    files.write(
        "403.EXP",
        named(
            "ap203_configuration_controlled_3d_design_of_mechanical_parts_and_assemblies_mim_lf",
            1));
    files.write("4x3.exp", named("IFC4X3_ADD2", 3));
    files.write("4-new.exp", named("IFC4", 2));
    files.write("4-old.exp", named("IFC4", 1));
    files.write("242-1.exp", "(* WG12 N8324 *)" + named(ap242, 1));
    files.write("242-3.exp", "(* WG12 N10962 *)" + named(ap242, 2));
    files.write("242-4.exp", "(* WG12 N11521 *)" + named(ap242, 3));
    files.write("x-2.exp", named("x '{ 1 0 10303 9 2 }'", 1));
    files.write("x-3.exp", named("x '{ 1 0 10303 9 3 }'", 2));
    CompiledSchema found = files.catalog().find(List.of("NOT_AT_HAND", fileSchema));
    assertEquals(
        expected, found == null ? null : found.source().getFileName().toString().split("\\.")[0]);
  }

  @Test
  void anAddedEditionComesBeforeAnotherOnThePath() throws IOException {
    Path third = files.write(".store/3.exp", named("x '{ 1 0 10303 9 3 }'", 1));
    Path fourth = files.write("4.exp", named("x '{ 1 0 10303 9 4 }'", 2));
    assertEquals(third, files.catalog().load("X { 1 0 10303 9 3 }").source());
    assertEquals(fourth, files.catalog().load("X { 1 0 10303 9 2 }").source());
  }

  @Test
  void readsAWarmCacheWithoutWritingToIt() throws IOException {
    files.write("s.exp", named("s", 1));
    types();
    FileTime earlier = FileTime.fromMillis(System.currentTimeMillis() / 1000 * 1000 - 60_000);
    for (Path file : cacheFiles()) {
      Files.setLastModifiedTime(file, earlier);
    }
    assertEquals("[e0]", types());
    assertEquals(2, cacheFiles().size());
    for (Path file : cacheFiles()) {
      assertEquals(earlier, Files.getLastModifiedTime(file));
    }
  }

  @Test
  void readsAWarmCacheWithoutTheParserOrEmf() throws Exception {
    files.write("s.exp", schema("ENTITY e; WHERE TRUE; END_ENTITY;"));
    types();
    URL[] ours =
        Stream.of(SchemaCatalog.class, Schema.class, InputException.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader alone = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = alone.loadClass(SchemaCatalog.class.getName());
      Path folder = files.folder();
      Object catalog =
          type.getConstructor(List.class, Path.class, Path.class)
              .newInstance(List.of(folder), folder.resolve(".store"), folder.resolve(".cache"));
      assertNotNull(type.getMethod("find", List.class).invoke(catalog, List.of("S")));
    }
  }

  @Test
  void compilesAgainWhenAnImportChangesMovesOrGoes() throws IOException {
    files.write("s.exp", schema("USE FROM t;"));
    Path used = files.write("t.exp", named("t", 1));
    assertEquals("[e0]", types());
    FileTime time = Files.getLastModifiedTime(used);
    Files.setLastModifiedTime(files.write("t.exp", named("t", 1).replace("e0", "f0")), time);
    assertEquals("[f0]", types());
    Path newer = files.write("newer.exp", named("t", 2));
    assertEquals("[e0, e1]", types());
    Files.delete(used);
    Files.delete(newer);
    assertTrue(
        assertThrows(InputException.class, this::types)
            .getMessage()
            .contains("s.exp:1:20: error: schema t is not"));
  }

  @Test
  void rebuildsADamagedCache() throws IOException {
    files.write("s.exp", named("s", 2));
    types();
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      for (Path file : cacheFiles()) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[random.nextInt(bytes.length)] ^= 1;
        Files.write(file, round % 2 == 0 ? bytes : Arrays.copyOf(bytes, round / 2));
      }
      assertEquals("[e0, e1]", types());
    }
  }

  @Test
  void worksWhereNoCacheCanBeWritten() throws IOException {
    files.write(".cache", "a file where the folder should be");
    files.write("s.exp", named("s", 1));
    assertEquals("[e0]", types());
  }

  @Test
  void loadsOnceForAllThreadsWhileOtherCatalogsShareTheCache() throws Exception {
    files.write("s.exp", named("s", 300));
    SchemaCatalog shared = files.catalog();
    Callable<CompiledSchema> run =
        () -> {
          assertEquals(300, files.catalog().load("s").schema().entities().size());
          return shared.load("S");
        };
    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      for (Future<CompiledSchema> loaded : threads.invokeAll(Collections.nCopies(6, run))) {
        assertSame(shared.load("s"), loaded.get());
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void keepsAnAddedSchemaWithItsImportsButNotABrokenOne(@TempDir Path store) throws IOException {
    Path cache = files.folder().resolve(".cache");
    Path used = files.write("t.exp", named("t", 1));
    SchemaCatalog adding = new SchemaCatalog(List.of(files.folder()), store, cache);
    assertEquals(
        List.of(),
        adding.add(List.of(files.write("s.txt", schema("USE FROM t;"))), note -> {}).problems());
    assertTrue(
        adding
            .add(List.of(files.write("u.exp", "SCHEMA u; ENTITY")), note -> {})
            .problems()
            .get(0)
            .isError());
    Files.delete(used);
    SchemaCatalog later = new SchemaCatalog(List.of(), store, cache);
    assertEquals(List.of("s", "t"), later.list().stream().map(SchemaEntry::name).toList());
    assertNotNull(later.load("s").schema().entity("e0"));
  }

  @Test
  void suggestsANameThatIsAtHand() throws IOException {
    files.write("a.exp", named("plumbing", 1));
    assertTrue(
        assertThrows(InputException.class, () -> files.catalog().load("plumbng"))
            .getMessage()
            .endsWith("did you mean plumbing?"));
  }
}
