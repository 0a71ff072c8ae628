package org.armature.io;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.armature.validation.InputException;

/** Replaces a file whole or not at all. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;
  private static final int BUFFER_SIZE = 1 << 16;

  private AtomicFile() {}

  /**
   * Writes to a temporary file beside the target and renames it. A link is followed, and the target
   * keeps its permissions. A device or pipe is written directly.
   *
   * @param content writes to a buffered stream, which it may close
   * @throws InputException if the file cannot be written; the message names it and the cause
   */
  public static void write(Path target, IoConsumer<OutputStream> content) throws IOException {
    write(target, false, content);
  }

  /**
   * As {@link #write}, but the file is replaced with the first bytes, and then grows for all to
   * see.
   */
  public static void writeInPlace(Path target, IoConsumer<OutputStream> content)
      throws IOException {
    write(target, true, content);
  }

  private static void write(Path target, boolean inPlace, IoConsumer<OutputStream> content)
      throws IOException {
    try {
      if (Files.isDirectory(target)) {
        throw new IOException("it is a folder");
      }
      Path file = target.toAbsolutePath();
      for (int links = 0; Files.isSymbolicLink(file) && !isStream(file); links++) {
        if (links == MOST_LINKS) {
          throw new IOException("its links form a loop");
        }
        file = file.resolveSibling(Files.readSymbolicLink(file));
      }
      if (isStream(file)) {
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
          fill(out, content);
        }
      } else if (inPlace) {
        overwrite(file, content);
      } else {
        replace(file, content);
      }
    } catch (InputException explained) {
      throw explained;
    } catch (IOException e) {
      InputException failure = new InputException(target + ": cannot be written: " + cause(e));
      failure.initCause(e);
      throw failure;
    }
  }

  /** An open descriptor counts even if it leads to a file, since the shell still writes to that. */
  private static boolean isStream(Path file) {
    return file.startsWith("/dev/fd")
        || file.startsWith("/proc/self/fd")
        || Files.exists(file) && !Files.isRegularFile(file);
  }

  private static void overwrite(Path file, IoConsumer<OutputStream> content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      fill(
          new FilterOutputStream(Channels.newOutputStream(channel)) {
            @Override
            public void write(byte[] bytes, int start, int length) throws IOException {
              channel.truncate(channel.position());
              out.write(bytes, start, length);
            }
          },
          content);
    }
  }

  private static void replace(Path file, IoConsumer<OutputStream> content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = file.resolveSibling(".armature-" + unique + ".tmp");
    Thread cleaner = new Thread(() -> temporary.toFile().delete());
    Runtime.getRuntime().addShutdownHook(cleaner);
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists) {
          copyPermissions(file, temporary);
        }
        fill(Channels.newOutputStream(channel), content);
        channel.force(true);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      temporary.toFile().delete();
      try {
        Runtime.getRuntime().removeShutdownHook(cleaner);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running already, and does no harm.
      }
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (view != null) {
      try {
        Files.setPosixFilePermissions(to, view.readAttributes().permissions());
      } catch (FileSystemException unsupported) {
        // Some mounts, such as FAT, give all files the same permissions and refuse any change.
      }
    }
  }

  private static void fill(OutputStream out, IoConsumer<OutputStream> content) throws IOException {
    OutputStream keptOpen =
        new BufferedOutputStream(out, BUFFER_SIZE) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    content.accept(keptOpen);
    keptOpen.flush();
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }
}
