package org.armature.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.core.pipeline.FileFormat;
import org.armature.validation.InputException;
import org.codehaus.plexus.util.MatchPatterns;

/** Finds the files that Ant-style patterns select below a folder. */
final class DataFiles extends SimpleFileVisitor<Path> {
  private final Path root;
  private final List<String> includes;
  private final MatchPatterns included;
  private final MatchPatterns excluded;
  private final Set<Path> setAside;
  private final List<Path> found = new ArrayList<>();

  private DataFiles(Path root, List<String> includes, List<String> excludes, Set<Path> setAside) {
    this.root = root;
    this.includes = patterns(includes);
    this.included = MatchPatterns.from(this.includes);
    this.excluded = MatchPatterns.from(patterns(excludes));
    this.setAside = setAside;
  }

  /**
   * The files in a stable order. What cannot be entered is among them, so that reading it reports
   * the cause.
   *
   * @param setAside folders that, like hidden ones, are entered only if an include starts with them
   */
  static List<Path> below(
      Path folder, List<String> includes, List<String> excludes, List<Path> setAside)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": there is no such folder");
    }
    Path real = folder.toRealPath();
    DataFiles search =
        new DataFiles(
            real,
            includes,
            excludes,
            setAside.stream()
                .map(other -> real.resolve(folder.relativize(other)).normalize())
                .collect(Collectors.toSet()));
    Files.walkFileTree(real, search);
    Collections.sort(search.found);
    return search.found.stream().map(folder::resolve).toList();
  }

  /** As in Maven's own plugins, either slash separates, and a final one means all below. */
  private static List<String> patterns(List<String> given) {
    return given.stream()
        .map(pattern -> pattern.replace('\\', '/').replaceFirst("^\\./", ""))
        .map(pattern -> pattern.endsWith("/") ? pattern + "**" : pattern)
        .map(pattern -> pattern.replace('/', File.separatorChar))
        .toList();
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return folder.equals(root) || isEntered(folder)
        ? FileVisitResult.CONTINUE
        : FileVisitResult.SKIP_SUBTREE;
  }

  private boolean isEntered(Path folder) {
    String start = root.relativize(folder) + File.separator;
    boolean aside =
        setAside.contains(folder) || String.valueOf(folder.getFileName()).startsWith(".");
    return !aside || includes.stream().anyMatch(pattern -> pattern.startsWith(start));
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    Path relative = root.relativize(file);
    if (!attributes.isOther()
        && isIncluded(relative)
        && !excluded.matches(relative.toString(), true)
        && !Files.isDirectory(file)) {
      found.add(relative);
    }
    return FileVisitResult.CONTINUE;
  }

  /** XMI must be asked for, since most files with that ending hold other models. */
  private boolean isIncluded(Path relative) {
    FileFormat format = FileFormat.of(relative);
    return includes.isEmpty()
        ? format != null && format != FileFormat.XMI
        : included.matches(relative.toString(), true);
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    String relative = root.relativize(file).toString();
    if (isEntered(file)
        && !excluded.matches(relative, true)
        && (includes.isEmpty() || included.matchesPatternStart(relative, true))) {
      found.add(root.relativize(file));
    }
    return FileVisitResult.CONTINUE;
  }
}
