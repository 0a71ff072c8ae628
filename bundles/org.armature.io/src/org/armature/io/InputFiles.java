package org.armature.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.armature.io.internal.FileContent;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** Finds and opens the user's files. */
public final class InputFiles {
  private static final int MOST_DECODED_AT_ONCE = 8 << 20;

  private InputFiles() {}

  /**
   * @throws InputException with the cause in plain words
   */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    try {
      return new FileContent(file);
    } catch (IOException e) {
      throw explain(file, e);
    }
  }

  public static InputException explain(Path file, IOException failure) {
    if (failure instanceof InputException known) {
      return known;
    } else if (failure instanceof NoSuchFileException) {
      return new InputException(file + ": no such file");
    } else if (failure instanceof AccessDeniedException) {
      return new InputException(file + ": permission to read is denied");
    }
    return new InputException(
        file
            + ": cannot be read: "
            + (failure instanceof FileSystemException system
                ? system.getReason()
                : failure.getMessage()));
  }

  /**
   * The paths with each folder replaced by the data files below it, sorted; hidden folders are left
   * out. What cannot be entered stays in the list, so that reading it reports the cause.
   *
   * @param endings those of data files, for the message about a folder that has none
   */
  public static List<Path> expand(List<Path> paths, Predicate<Path> isData, String endings)
      throws IOException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      List<Path> found = Files.isDirectory(path) ? below(path, isData) : List.of(path);
      if (found.isEmpty()) {
        throw new InputException(path + ": no file in this folder ends in " + endings);
      }
      found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
    }
    return List.copyOf(files.values());
  }

  private static List<Path> below(Path folder, Predicate<Path> isData) throws IOException {
    List<Path> found = new ArrayList<>();
    Path real = folder.toRealPath();
    Files.walkFileTree(
        real,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            return !directory.equals(real) && directory.getFileName().toString().startsWith(".")
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (isData.test(file) && !attributes.isOther() && !Files.isDirectory(file)) {
              found.add(folder.resolve(real.relativize(file)));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            found.add(folder.resolve(real.relativize(file)));
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(found);
    return found;
  }

  /**
   * The text to which findings refer; null for what cannot be read a second time, such as a pipe.
   */
  public static @Nullable Reader text(Path file, @Nullable Charset stated) throws IOException {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    InputStream content = Packing.unpack(open(file), file);
    boolean handedOver = false;
    try {
      byte[] head = content.readNBytes(MOST_DECODED_AT_ONCE);
      if (head.length < MOST_DECODED_AT_ONCE) {
        return new StringReader(DecodedText.of(head, stated).text());
      }
      int whole = head.length;
      while (whole > 0 && head[whole - 1] < 0) {
        whole--;
      }
      DecodedText start = DecodedText.of(Arrays.copyOf(head, whole), stated);
      int mark = start.marked() ? "\uFEFF".getBytes(start.charset()).length : 0;
      handedOver = true;
      return new InputStreamReader(
          new SequenceInputStream(
              new ByteArrayInputStream(head, mark, head.length - mark), content),
          start.charset());
    } finally {
      if (!handedOver) {
        content.close();
      }
    }
  }
}
