package org.armature.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.Names;
import org.armature.testing.Project;

/** The rules on which the engine and OCL are known not to give one verdict. */
final class KnownDifferences {
  private static final String FILE = "known-differences.tsv";

  /** What the comparison itself can tell about a difference. The file explains each. */
  enum Cause {
    ORDER,
    INVERSE,
    OCL_LIMIT,
    UNCHECKED
  }

  /** A rule, with one way in which it differs. */
  record Difference(String rule, Cause cause) {
    @Override
    public String toString() {
      return rule + "\t" + Names.lower(cause.name());
    }
  }

  private final Set<Difference> listed;

  private KnownDifferences(Set<Difference> listed) {
    this.listed = listed;
  }

  /** Those that are listed for a run, which is named for its schema's file. */
  static KnownDifferences of(String run) throws IOException {
    Set<Difference> listed = new HashSet<>();
    for (String line : Files.readAllLines(Project.resources("export").resolve(FILE))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split("\t");
        assertEquals(4, cells.length, "a run, a rule, a cause and a reason: " + line);
        Difference difference = new Difference(cells[1], Cause.valueOf(Names.upper(cells[2])));
        assertTrue(!cells[0].equals(run) || listed.add(difference), "listed twice: " + line);
      }
    }
    return new KnownDifferences(listed);
  }

  /**
   * A line for each difference that is not listed, and for each listed one that was not found.
   *
   * @param found each difference with an example
   */
  List<String> complaints(Map<Difference, String> found) {
    List<String> complaints = new ArrayList<>();
    found.forEach(
        (difference, example) -> {
          if (!listed.contains(difference)) {
            complaints.add("not in " + FILE + ": " + difference + "\t" + example);
          }
        });
    listed.stream()
        .filter(difference -> !found.containsKey(difference))
        .forEach(difference -> complaints.add("in " + FILE + ", but not found: " + difference));
    return complaints.stream().sorted().toList();
  }
}
