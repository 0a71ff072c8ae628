package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiler enforces what the manifests hide. This keeps the manifests from hiding less. */
class BoundariesTest {
  private static final Path BUNDLES = Project.ROOT.resolve("bundles");

  static List<Path> manifests() throws IOException {
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      return folders
          .map(folder -> folder.resolve("META-INF/MANIFEST.MF"))
          .filter(Files::exists)
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("manifests")
  void noBundleExportsItsInternals(Path manifest) throws IOException {
    try (InputStream in = Files.newInputStream(manifest)) {
      String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
      assertFalse(String.valueOf(exports).contains("internal"), exports);
    }
  }

  @Test
  void noClassNameMeansTwoThings() throws IOException {
    Set<String> names = new HashSet<>();
    List<Path> repeated = new ArrayList<>();
    for (Path manifest : manifests()) {
      for (Path file : Project.files(manifest.getParent().resolveSibling("src"), ".java")) {
        if (!names.add(file.getFileName().toString()) && !file.endsWith("package-info.java")) {
          repeated.add(file);
        }
      }
    }
    assertEquals(List.of(), repeated);
  }
}
