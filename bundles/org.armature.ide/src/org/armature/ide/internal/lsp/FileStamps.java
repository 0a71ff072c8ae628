package org.armature.ide.internal.lsp;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.express.SchemaCatalog;
import org.jspecify.annotations.Nullable;

/**
 * How the files behind a result stood on disk before they were read. A file may be missing, and a
 * folder stands for the schemas in it and in its direct subfolders. Any thread may use it.
 */
final class FileStamps {
  private static final int FOLDER_LEVELS = 2;

  private record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  private final Map<Path, Map<Path, Stamp>> noted = new ConcurrentHashMap<>();

  /** The first note of a path counts. */
  void note(Path path) {
    noted.computeIfAbsent(path.toAbsolutePath().normalize(), FileStamps::stamps);
  }

  /**
   * @param reported files that are known to have changed, whatever their stamps say
   */
  boolean outdated(Collection<Path> reported) {
    // An external reference also finds its file in another letter case.
    return noted.entrySet().stream()
        .anyMatch(
            each ->
                reported.stream()
                        .map(Path::toString)
                        .anyMatch(each.getKey().toString()::equalsIgnoreCase)
                    || !each.getValue().equals(stamps(each.getKey())));
  }

  private static Map<Path, Stamp> stamps(Path path) {
    Map<Path, Stamp> stamps = new HashMap<>();
    collect(path, FOLDER_LEVELS, stamps);
    return stamps;
  }

  private static void collect(Path path, int levels, Map<Path, Stamp> stamps) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      if (!file.isDirectory()) {
        stamps.put(path, new Stamp(file.lastModifiedTime(), file.size(), file.fileKey()));
      } else if (levels > 0) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
          for (Path entry : entries) {
            if (SchemaCatalog.mayHoldSchemas(entry) || levels > 1 && isVisibleFolder(entry)) {
              collect(entry, levels - 1, stamps);
            }
          }
        }
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      // It has no stamp, and gets one when it can be read.
    }
  }

  private static boolean isVisibleFolder(Path entry) {
    return !String.valueOf(entry.getFileName()).startsWith(".") && Files.isDirectory(entry);
  }
}
