package org.armature.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Where the tests find the project, and the shared material that may stand beside it. */
public final class Project {
  public static final Path ROOT =
      Path.of(System.getProperty("armature.root", "../..")).toAbsolutePath().normalize();
  public static final Path SHARED = ROOT.resolveSibling("shared");
  public static final Path RESOURCES = ROOT.resolve("tests/org.armature.tests/src/test/resources");
  public static final Path RULE_CASES = resources("model").resolve("rules");

  /** The condition for {@code @EnabledIf} on tests that read {@link #SHARED}. */
  public static final String HAS_SHARED = "org.armature.testing.Project#hasShared";

  private Project() {}

  /** The inputs of one bundle's tests. Those of the end-to-end tests are in {@link #RESOURCES}. */
  public static Path resources(String bundle) {
    return ROOT.resolve("tests/org.armature." + bundle + ".tests/resources");
  }

  public static boolean hasShared() {
    return Files.isDirectory(SHARED.resolve("corpus"));
  }

  /** The files below a folder whose names end in one of these ways, sorted. */
  public static List<Path> files(Path folder, String... endings) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> Arrays.stream(endings).anyMatch(file.toString()::endsWith))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
