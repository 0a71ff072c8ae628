package org.armature.express.internal.store;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HexFormat;
import org.armature.express.internal.source.SourceText;
import org.armature.io.AtomicFile;
import org.armature.schema.codec.ByteReader;
import org.armature.schema.codec.ByteWriter;
import org.armature.schema.codec.Checksums;
import org.jspecify.annotations.Nullable;

/**
 * Files that can be made again. One that is missing, damaged or from another build reads as absent,
 * and one that cannot be written is simply not kept.
 */
public final class CacheFolder {
  private static final long KEPT_MILLIS = 60L * 24 * 60 * 60 * 1000;

  private static final int CHUNK = 1 << 16;

  /** Changes whenever the bytes of an entry do. */
  private static final int FORMAT = 4;

  private final Path folder;

  /** Where this code is installed, and a stamp that changes with each build of it. */
  private static final class Build {
    static final File HOME = home();
    static final long STAMP = stamp(HOME) * 31 + FORMAT;

    private static File home() {
      CodeSource source = CacheFolder.class.getProtectionDomain().getCodeSource();
      try {
        return source == null ? new File("") : new File(source.getLocation().toURI());
      } catch (URISyntaxException | IllegalArgumentException notAFileUri) {
        return new File(source.getLocation().getPath());
      }
    }

    private static long stamp(File file) {
      File[] children = file.listFiles();
      if (children == null) {
        return file.lastModified() * 31 + file.length();
      }
      long sum = 0;
      for (File child : children) {
        sum += stamp(child);
      }
      return sum;
    }
  }

  public CacheFolder(Path folder) {
    this.folder = folder;
  }

  /** A writer for the entry with this key. */
  ByteWriter begin(String key) {
    ByteWriter out = new ByteWriter();
    out.number(Build.STAMP);
    out.text(key);
    return out;
  }

  @Nullable ByteReader read(String key) {
    File file = fileOf(key).toFile();
    try (InputStream stream = new FileInputStream(file)) {
      byte[] bytes = new byte[(int) Math.min(file.length(), 2 * SourceText.LARGEST)];
      // A large read goes through a native buffer of its own size.
      for (int filled = 0; filled < bytes.length; filled += CHUNK) {
        stream.readNBytes(bytes, filled, Math.min(CHUNK, bytes.length - filled));
      }
      ByteReader in = ByteReader.ofSealed(bytes);
      return in != null && in.longNumber() == Build.STAMP && in.text().equals(key) ? in : null;
    } catch (IOException absent) {
      return null;
    }
  }

  /** Parallel runs each rename a whole file into place. */
  void write(String key, ByteWriter out) {
    try {
      Files.createDirectories(folder);
      AtomicFile.write(fileOf(key), stream -> stream.write(out.sealed()));
      dropOldEntries();
    } catch (IOException unwritable) {
      // The next run makes the entry again.
    }
  }

  /** Entries for schemas that have moved are never replaced, so age is what removes them. */
  private void dropOldEntries() throws IOException {
    File[] entries =
        folder.toFile().listFiles((parent, name) -> name.matches("\\p{XDigit}{16}\\.bin"));
    for (File entry : entries == null ? new File[0] : entries) {
      long written = entry.lastModified();
      if (written > 0 && written < System.currentTimeMillis() - KEPT_MILLIS) {
        Files.deleteIfExists(entry.toPath());
      }
    }
  }

  private Path fileOf(String key) {
    byte[] bytes = Build.HOME.getPath().concat(key).getBytes(StandardCharsets.UTF_8);
    return folder.resolve(
        HexFormat.of().toHexDigits(Checksums.of(bytes, bytes.length)).concat(".bin"));
  }
}
