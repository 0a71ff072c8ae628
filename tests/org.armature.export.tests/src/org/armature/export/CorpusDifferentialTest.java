package org.armature.export;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.armature.express.CompiledSchema;
import org.armature.express.program.ExpressText;
import org.armature.express.program.WhereRule;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.Type;
import org.armature.schema.data.Population;
import org.armature.testing.Figures;
import org.armature.testing.Project;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The engine and Eclipse OCL agree on published schemas. By default it takes a sample of three of
 * them; {@code -Darmature.differential=N} takes N populations for each entity with rules, of all.
 */
@EnabledIf(Project.HAS_SHARED)
class CorpusDifferentialTest {
  private static final Path CORPUS = Project.SHARED.resolve("corpus");
  private static final int ROUNDS = Integer.getInteger("armature.differential", 0);
  private static final int SAMPLE = 250;
  private static final int VERDICTS = ROUNDS == 0 ? 12 : 60;
  private static final long LARGEST_FILE = ROUNDS == 0 ? 45_000 : 200_000;

  static List<Path> schemas() {
    String names =
        System.getProperty(
            "armature.differential.schemas", ROUNDS == 0 ? "IFC2X3_TC1|IFC4_ADD2|ap203" : ".*");
    return Project.files(CORPUS.resolve("schemas"), ".exp").stream()
        .filter(file -> file.getFileName().toString().matches("(" + names + ")\\.exp"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("schemas")
  void agreeOnRandomPopulationsAndFiles(Path source, @TempDir Path folder) throws Exception {
    Differential differential = new Differential(source, folder);
    differential.limitTo(VERDICTS);
    Schema schema = differential.compiled().schema();
    int files = 0;
    for (Path file : filesOf(schema)) {
      files += differential.compare(differential.read(file), file.getFileName().toString()) ? 1 : 0;
    }
    // Counted afresh, so that a new file does not change what is compared on random data.
    differential.limitTo(VERDICTS);
    Map<Entity, String> vocabularies = vocabularies(differential.compiled());
    List<Entity> ruled = new ArrayList<>(vocabularies.keySet());
    Collections.shuffle(ruled, new Random(1));
    int compared = 0;
    int seeds = ROUNDS == 0 ? SAMPLE : ROUNDS * ruled.size();
    for (int seed = 0; seed < seeds; seed++) {
      Entity focus = ruled.get(seed % ruled.size());
      Population population =
          new FittingData(schema, seed, vocabularies.get(focus)).around(focus, 5);
      compared += differential.compare(population, "seed " + seed + " of " + focus) ? 1 : 0;
    }
    Figures.record(
        "populations " + source.getFileName(),
        files + " files, and " + compared + " of " + seeds + " random populations");
    differential.assertAgreement(source.getFileName() + (ROUNDS == 0 ? "" : " " + ROUNDS));
    assertTrue(compared > seeds / 2);
    assertTrue(differential.exercisedBothWays().size() > differential.export().rules() / 10);
  }

  private static List<Path> filesOf(Schema schema) throws IOException {
    Pattern named =
        Pattern.compile(
            "FILE_SCHEMA\\s*\\(\\s*\\(\\s*'" + schema.name() + "[ '{]", Pattern.CASE_INSENSITIVE);
    List<Path> files = new ArrayList<>();
    for (String folder : List.of("verdicts/ifc-rules", "files")) {
      for (Path file : Project.files(CORPUS.resolve(folder), ".ifc", ".stp", ".step")) {
        if (Files.size(file) <= LARGEST_FILE
            && named.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).find()) {
          files.add(file);
        }
      }
    }
    return files;
  }

  /**
   * For each entity, the text of the rules that bear on it: its own, its types', and global ones.
   */
  private static Map<Entity, String> vocabularies(CompiledSchema compiled) {
    Map<Entity, String> texts = new LinkedHashMap<>();
    BiConsumer<Entity, List<WhereRule>> add =
        (entity, rules) ->
            rules.forEach(
                rule ->
                    texts.merge(entity, " " + ExpressText.of(rule.condition()), String::concat));
    for (Entity entity : compiled.schema().entities()) {
      add.accept(entity, compiled.program().whereRules(entity));
      for (Attribute attribute : entity.attributes()) {
        Type type =
            attribute.type() instanceof AggregateType aggregate
                ? aggregate.element()
                : attribute.type();
        if (type instanceof DefinedType defined && defined.underlying() instanceof SelectType) {
          add.accept(entity, compiled.program().whereRules(defined));
        }
      }
    }
    compiled
        .program()
        .globalRules()
        .forEach(rule -> add.accept(rule.entities().get(0), rule.clauses()));
    return texts;
  }
}
