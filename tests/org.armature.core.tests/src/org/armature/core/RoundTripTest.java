package org.armature.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.internal.PopulationResource;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.data.Population;
import org.armature.testing.Populations;
import org.armature.testing.Project;
import org.armature.testing.RandomData;
import org.armature.testing.Seeded;
import org.armature.validation.rules.CheckContext;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** At one level, every way through the formats gives the same instances back, wrong ones too. */
public class RoundTripTest {
  private static final Pipeline WITHOUT_SCHEMAS = new Pipeline(Options.DEFAULT);
  private static final Pipeline WITH_SCHEMAS =
      new Pipeline(
          Options.DEFAULT.withSchemas(null, List.of(Project.SHARED.resolve("corpus/schemas"))));

  @Seeded(seed = 21, tries = 120)
  void randomPopulations(long seed, FileFormat format, boolean arm) throws IOException {
    Population original =
        RandomData.of(arm ? BundledSchemas.arm() : BundledSchemas.mim(), seed, 0.15);
    Population again = through(format, original, WITHOUT_SCHEMAS);
    assertEquals(Populations.content(original), Populations.content(again));
    assertEquals(Populations.names(original), Populations.names(again));
  }

  @Seeded(seed = 22, tries = 60)
  void randomPopulationsThroughAnEmfResource(long seed, boolean arm) throws IOException {
    byte[] original =
        bytes(
            FileFormat.PART21,
            RandomData.of(arm ? BundledSchemas.arm() : BundledSchemas.mim(), seed, 0.15));
    Resource resource = new PopulationResource(URI.createFileURI("/data.stp"), WITHOUT_SCHEMAS);
    resource.load(new ByteArrayInputStream(original), null);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    resource.save(saved, null);
    assertEquals(
        new String(original, StandardCharsets.UTF_8), saved.toString(StandardCharsets.UTF_8));
  }

  public static List<Path> corpus() {
    return Project.files(Project.SHARED.resolve("corpus/files"), ".stp", ".step", ".ifc");
  }

  @ParameterizedTest
  @MethodSource("corpus")
  @EnabledIf(Project.HAS_SHARED)
  void realFiles(Path file) throws IOException {
    for (Pipeline pipeline : List.of(WITHOUT_SCHEMAS, WITH_SCHEMAS)) {
      Population original = pipeline.read(file).population();
      for (FileFormat format : FileFormat.values()) {
        Population again =
            through(FileFormat.PART21, through(format, original, pipeline), pipeline);
        assertTrue(
            Populations.content(original).equals(Populations.content(again)), format::toString);
        assertArrayEquals(
            bytes(FileFormat.PART21, original), bytes(FileFormat.PART21, again), format::toString);
      }
    }
  }

  private static Population through(FileFormat format, Population population, Pipeline pipeline)
      throws IOException {
    byte[] written = bytes(format, population);
    LoadedFile loaded =
        pipeline.read(
            Path.of("data." + format.endings().get(0)),
            file -> new ByteArrayInputStream(written),
            CheckContext.Settings.DEFAULT);
    assertFalse(
        loaded.population().isIncomplete(), () -> format + " " + loaded.findings().sorted());
    return loaded.population();
  }

  private static byte[] bytes(FileFormat format, Population population) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.format().write(population, out);
    return out.toByteArray();
  }
}
