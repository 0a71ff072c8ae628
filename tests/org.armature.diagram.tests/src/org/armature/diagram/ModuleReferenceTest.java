package org.armature.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.model.bundled.BundledSchemas;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;

/** With {@code ARMATURE_REWRITE=true} in the environment, it rewrites the pages first. */
class ModuleReferenceTest {
  private static final Path FOLDER = Project.ROOT.resolve("docs/modules");

  @Test
  void theReferenceIsUpToDate() throws IOException {
    Map<String, String> expected =
        ModuleReference.files(List.of(BundledSchemas.arm(), BundledSchemas.mim()));
    if (Boolean.parseBoolean(System.getenv("ARMATURE_REWRITE"))) {
      rewrite(expected);
    }
    String advice =
        " is out of date; run ARMATURE_REWRITE=true releng/quick test ModuleReferenceTest";
    Set<String> present =
        Project.files(FOLDER, ".md", ".svg").stream()
            .map(file -> FOLDER.relativize(file).toString().replace('\\', '/'))
            .collect(Collectors.toSet());
    assertEquals(expected.keySet(), present, "docs/modules" + advice);
    for (Map.Entry<String, String> file : expected.entrySet()) {
      assertTrue(
          content(file.getValue()).equals(content(Files.readString(FOLDER.resolve(file.getKey())))),
          file.getKey() + advice);
    }
  }

  /** Another release of the layout kernel may place things differently, which dates no page. */
  private static String content(String text) {
    return text.replace("\r", "")
        .replaceAll(" (?:x|y|cx|cy|d|width|height|viewBox)=\"[^\"]*\"", "");
  }

  private static void rewrite(Map<String, String> files) throws IOException {
    for (Path old : Project.files(Files.createDirectories(FOLDER), ".md", ".svg")) {
      Files.delete(old);
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(FOLDER.resolve(file.getKey()).getParent());
      Files.writeString(FOLDER.resolve(file.getKey()), file.getValue());
    }
  }
}
