package org.armature.check.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.armature.core.Armature;
import org.armature.testing.Project;
import org.armature.validation.CheckReport;
import org.armature.validation.Finding;

/** One of our sound files, to be edited and checked beside the others. */
final class Edited {
  private static final Path SOUND = Project.resources("check").resolve("sound");
  private static final Armature ARMATURE = Armature.create();

  final Part21Text text;
  private final Path folder;

  Edited(String name, Path folder) throws IOException {
    this.folder = folder;
    text = Part21Text.read(SOUND.resolve(name));
    for (Path file : Project.files(SOUND, ".stp")) {
      Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
    }
  }

  /** Adds instances. In each, {@code @0} stands for the first of them, and so on. */
  List<String> add(String... bodies) {
    List<String> ids = new ArrayList<>();
    for (String body : bodies) {
      ids.add(
          text.add(
              Pattern.compile("@(\\d+)")
                  .matcher(body)
                  .replaceAll(found -> ids.get(Integer.parseInt(found.group(1))))));
    }
    return ids;
  }

  /** As {@link #add}, and gives the last. */
  String last(String... bodies) {
    return add(bodies).get(bodies.length - 1);
  }

  CheckReport report() throws IOException {
    text.write(folder.resolve(text.name()));
    return ARMATURE.check(folder.resolve(text.name()));
  }

  /** Each is a severity and a rule. */
  void expect(String... findings) throws IOException {
    List<Finding> found = report().findings();
    assertEquals(
        List.of(findings),
        found.stream().map(finding -> finding.severity() + " " + finding.rule()).toList(),
        found.toString());
  }
}
