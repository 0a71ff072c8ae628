package org.armature.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.armature.contents.Differences;
import org.armature.core.Armature;
import org.armature.testing.Project;
import org.armature.testing.Seeded;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A renumbered and shuffled copy has no change, and one edit gives just its own. */
class DiffPropertyTest {
  private static final Armature ARMATURE = Armature.create();
  private static final Path STAND = Project.resources("check").resolve("sound/stand.stp");
  private static final Path CORPUS = Project.SHARED.resolve("corpus/files");
  private static final String USAGE = "NEXT_ASSEMBLY_USAGE_OCCURRENCE";

  @TempDir Path folder;

  /** Each gives the start of the one change that it should cause. */
  enum Edit {
    RENAME {
      @Override
      String apply(StepText file, Random random) {
        int product = any(file.all("PRODUCT"), random);
        file.replace(product, "('[^']*'\\s*,\\s*)'[^']*'", "$1'Another name'");
        return "CHANGED PART " + file.productId(product);
      }
    },
    REVISE {
      @Override
      String apply(StepText file, Random random) {
        int version = file.references(file.references(any(file.all(USAGE), random)).get(1)).get(0);
        file.replace(version, "'[^']*'", "'Z9'");
        return "VERSION " + file.productId(version);
      }
    },
    USE_ONCE_MORE {
      @Override
      String apply(StepText file, Random random) {
        List<Integer> ends = file.references(any(file.all(USAGE), random));
        file.add(USAGE + "('more','',$,#%d,#%d,$)".formatted(ends.get(0), ends.get(1)));
        return "ADDED USAGE " + file.productId(ends.get(1));
      }
    },
    MOVE {
      @Override
      String apply(StepText file, Random random) {
        int placing = any(file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"), random);
        int motion = file.references(file.references(placing).get(0)).get(2);
        int axes = file.references(motion).get(1);
        int point = file.add(file.point(file.references(axes).get(0), x -> x + 0.75));
        int moved = file.add(file.get(axes).replaceFirst("#\\d+", "#" + point));
        file.replace(motion, "#\\d+\\s*\\)", "#" + moved + ")");
        int usage = file.references(file.references(placing).get(1)).get(0);
        return "CHANGED PLACEMENT " + file.productId(file.references(usage).get(1));
      }
    },
    RESHAPE {
      @Override
      String apply(StepText file, Random random) {
        int vertex = any(file.all("VERTEX_POINT"), random);
        file.replace(
            vertex,
            "#\\d+",
            "#" + file.add(file.point(file.references(vertex).get(0), x -> x + 0.2)));
        return "CHANGED SHAPE";
      }
    };

    abstract String apply(StepText file, Random random);

    private static int any(List<Integer> numbers, Random random) {
      return numbers.get(random.nextInt(numbers.size()));
    }
  }

  @Seeded(tries = 25, seed = 1)
  void oneEditGivesOneChange(long seed, Edit edit) throws IOException {
    assertOneChange(STAND, edit, new Random(seed));
  }

  @Seeded(tries = 25, seed = 2)
  @EnabledIf(Project.HAS_SHARED)
  void oneEditOfARealFileGivesOneChange(long seed, Edit edit) throws IOException {
    Random random = new Random(seed);
    List<String> names =
        List.of("as1-oc-214.stp", "as1_pe_203.stp", "dm1-id-214.stp", "dm1-pe-214.stp");
    assertOneChange(CORPUS.resolve(names.get(random.nextInt(names.size()))), edit, random);
  }

  @Seeded(tries = 5, seed = 3)
  void noiseWithinTheUncertaintyIsNoChange(long seed) throws IOException {
    Random random = new Random(seed);
    StepText text = new StepText(STAND);
    text.mapPoints(x -> x + (random.nextDouble() - 0.5) * 4e-8);
    assertEquals(List.of(), changes(STAND, text, random));
  }

  static List<Path> realFiles() {
    return Project.files(CORPUS, ".stp", ".step");
  }

  @ParameterizedTest
  @MethodSource("realFiles")
  @EnabledIf(Project.HAS_SHARED)
  void aShuffledCopyOfARealFileHasNoChange(Path file) throws IOException {
    assertEquals(List.of(), changes(file, new StepText(file), new Random(4)));
  }

  private void assertOneChange(Path file, Edit edit, Random random) throws IOException {
    StepText text = new StepText(file);
    String expected = edit.apply(text, random);
    List<String> changes = changes(file, text, random);
    assertTrue(
        changes.size() == 1 && changes.get(0).contains(expected),
        file + ": " + expected + " but " + changes);
  }

  private List<String> changes(Path old, StepText now, Random random) throws IOException {
    Differences found = ARMATURE.diff(old, now.write(folder.resolve("copy.stp"), random));
    assertEquals(List.of(), found.errors());
    return found.changes().stream()
        .map(
            change ->
                "%s %s %s: %s"
                    .formatted(change.kind(), change.subject(), change.product(), change.message()))
        .toList();
  }
}
