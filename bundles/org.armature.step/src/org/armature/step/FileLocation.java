package org.armature.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a reference leads.
 *
 * @param file null if it is not to be opened
 * @param trouble what is wrong with it, if anything
 */
public record FileLocation(@Nullable Path file, Trouble trouble) {
  private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*", Pattern.DOTALL);
  private static final Pattern ABSOLUTE = Pattern.compile("(/|[A-Za-z]:).*", Pattern.DOTALL);

  /** Why a receiver may not find a file. */
  public enum Trouble {
    NONE,
    MISSING,
    OTHER_CASE,
    /** It leads outside, but its last name is that of a file beside the referring one. */
    BESIDE,
    OUTSIDE
  }

  /**
   * Looks at nothing outside the top folder, and gives no file that a link takes out of it.
   *
   * @param top a real path
   * @param sought hears of each path within the top folder that is looked at for the file
   */
  public static FileLocation find(Path referrer, String name, Path top, Consumer<Path> sought) {
    String path = name.replace('\\', '/');
    try {
      if (!URL.matcher(path).matches() && !ABSOLUTE.matcher(path).matches()) {
        FileLocation stated = relative(referrer, path, top, sought);
        if (stated.trouble != Trouble.OUTSIDE) {
          return stated;
        }
      }
      String last = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(':')) + 1);
      Path beside = relative(referrer, last, top, sought).file();
      return new FileLocation(beside, beside == null ? Trouble.OUTSIDE : Trouble.BESIDE);
    } catch (InvalidPathException | IOException unreachable) {
      return new FileLocation(null, Trouble.MISSING);
    }
  }

  /** What tells one file from another, however the paths to it are spelt. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException onlyInMemory) {
      return file.toAbsolutePath().normalize();
    }
  }

  private static FileLocation relative(Path referrer, String path, Path top, Consumer<Path> sought)
      throws IOException {
    Path real = referrer.toAbsolutePath().resolveSibling("").toRealPath();
    // Behind a symbolic link, ".." leads elsewhere than the path's text says.
    Path given = referrer.resolveSibling("");
    boolean climbs = given.resolve(path).toString().contains("..");
    Path shown = climbs && !given.toAbsolutePath().normalize().equals(real) ? real : given;
    if (!real.resolve(path).normalize().startsWith(top)) {
      return new FileLocation(null, Trouble.OUTSIDE);
    }
    sought.accept(shown.resolve(path));
    Trouble trouble = Trouble.NONE;
    for (Path step : Path.of(path).normalize()) {
      String name = spelling(real, step.toString());
      if (name == null) {
        return new FileLocation(null, Trouble.MISSING);
      }
      trouble = name.equals(step.toString()) ? trouble : Trouble.OTHER_CASE;
      shown = shown.resolve(name);
      real = real.resolve(name).toRealPath();
      if (!real.startsWith(top)) {
        return new FileLocation(null, Trouble.OUTSIDE);
      }
    }
    sought.accept(shown);
    return Files.isRegularFile(real)
        ? new FileLocation(shown.normalize(), trouble)
        : new FileLocation(null, Trouble.MISSING);
  }

  /** The entry of a folder that has this name, or else has it in another letter case. */
  private static @Nullable String spelling(Path folder, String name) throws IOException {
    if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      return name;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> String.valueOf(entry.getFileName()))
          .filter(name::equalsIgnoreCase)
          .min(Comparator.naturalOrder())
          .orElse(null);
    }
  }
}
