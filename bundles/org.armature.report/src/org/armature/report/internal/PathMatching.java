package org.armature.report.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which path in an earlier report meant each file of this run. */
public final class PathMatching {
  private PathMatching() {}

  /**
   * Pairs the paths that name the same file, from the working directory or the report's folder. Of
   * the rest it pairs those that end most alike, since the checkout may have been elsewhere; but
   * never with a path that names another file that exists here.
   *
   * @return the earlier path for each current one that has any
   */
  public static Map<String, String> match(
      List<String> current, Collection<String> earlier, Path reportFolder) {
    Path here = Path.of("").toAbsolutePath();
    Map<String, String> byLocation = new HashMap<>();
    earlier.forEach(path -> byLocation.put(locate(reportFolder, path), path));
    earlier.forEach(path -> byLocation.put(locate(here, path), path));
    Map<String, String> pairs = new HashMap<>();
    Map<String, List<String>> unpaired = new HashMap<>();
    for (String path : current) {
      String same = byLocation.get(locate(here, path));
      if (same != null) {
        pairs.put(path, same);
      } else {
        unpaired.computeIfAbsent(fileName(path), name -> new ArrayList<>()).add(path);
      }
    }
    Set<String> taken = new HashSet<>(pairs.values());
    Map<String, List<String>> gone = new HashMap<>();
    for (String path : earlier) {
      if (!taken.contains(path) && !new File(locate(here, path)).exists()) {
        gone.computeIfAbsent(fileName(path), name -> new ArrayList<>()).add(path);
      }
    }
    unpaired.forEach(
        (name, paths) -> {
          for (String path : paths) {
            String other = mostAlike(path, gone.getOrDefault(name, List.of()));
            if (other != null && path.equals(mostAlike(other, paths))) {
              pairs.put(path, other);
            }
          }
        });
    return pairs;
  }

  /** The one candidate that shares the most final segments with the path; null for a tie. */
  private static @Nullable String mostAlike(String path, List<String> candidates) {
    String[] own = segments(path);
    String best = null;
    int most = 0;
    for (String candidate : candidates) {
      String[] other = segments(candidate);
      int shared = 0;
      while (shared < Math.min(own.length, other.length)
          && own[own.length - 1 - shared].equals(other[other.length - 1 - shared])) {
        shared++;
      }
      if (shared >= most) {
        best = shared > most ? candidate : null;
        most = shared;
      }
    }
    return best;
  }

  private static String locate(Path folder, String path) {
    String slashed = path.replace('\\', '/');
    try {
      Path absolute = folder.resolve(slashed);
      return (Files.exists(absolute) ? absolute.toRealPath() : absolute.normalize()).toString();
    } catch (IOException | InvalidPathException unresolvable) {
      return slashed;
    }
  }

  private static String[] segments(String path) {
    return path.replace('\\', '/').split("/", -1);
  }

  private static String fileName(String path) {
    String[] segments = segments(path);
    return segments[segments.length - 1];
  }
}
