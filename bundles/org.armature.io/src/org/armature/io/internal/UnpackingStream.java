package org.armature.io.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.armature.io.Limits;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** The content of a gzip file, or of the one data file in a zip archive, within the limits. */
public final class UnpackingStream extends InputStream {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final Pattern DATA_NAME = Pattern.compile("(?is).*\\.(stp|step|p21|ifc|arm|xmi)");
  private static final Pattern HIDDEN_NAME = Pattern.compile("(?s)(.*/)?\\.[^/]*");

  private final InputStream source;
  private final boolean zip;
  private final Path file;
  private @Nullable InputStream inflater;
  private byte[] start = {};
  private int startUsed;
  private long packed;
  private long unpacked;
  private boolean ended;

  public UnpackingStream(InputStream content, boolean zip, Path file) {
    this.zip = zip;
    this.file = file;
    source =
        new FilterInputStream(new BufferedInputStream(content, BUFFER_SIZE)) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            packed += Math.max(count, 0);
            return count;
          }

          /** Makes the gzip reader look for a further member even in a pipe. */
          @Override
          public int available() {
            return 1;
          }
        };
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      InputStream in = inflater != null ? inflater : open();
      if (startUsed < start.length) {
        int count = Math.min(length, start.length - startUsed);
        System.arraycopy(start, startUsed, bytes, offset, count);
        startUsed += count;
        return count;
      }
      int count = ended ? -1 : counted(in.read(bytes, offset, length));
      if (count < 0 && !ended) {
        ended = true;
        if (in instanceof ZipInputStream archive && findData(archive) != null) {
          throw refusal("the zip archive holds several data files; unpack it and name them");
        }
      }
      return count;
    } catch (EOFException e) {
      throw refusal("the packed file is cut off");
    } catch (ZipException | IllegalArgumentException e) {
      throw refusal("the packed file cannot be unpacked (" + e.getMessage() + ")");
    }
  }

  private InputStream open() throws IOException {
    if (!zip) {
      inflater = new GZIPInputStream(source, BUFFER_SIZE);
      return inflater;
    }
    ZipInputStream archive = new ZipInputStream(source, StandardCharsets.ISO_8859_1);
    inflater = archive;
    byte[] first = findData(archive);
    if (first == null) {
      throw refusal("it is a zip archive that holds no STEP data");
    }
    start = first;
    return archive;
  }

  /** Moves to the next entry that is data by its name or its first bytes, and returns those. */
  private byte @Nullable [] findData(ZipInputStream archive) throws IOException {
    byte[] skipped = new byte[BUFFER_SIZE];
    for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
      byte[] first = archive.readNBytes(32);
      if (!HIDDEN_NAME.matcher(entry.getName()).matches()
          && (DATA_NAME.matcher(entry.getName()).matches()
              || new String(first, StandardCharsets.ISO_8859_1).contains("ISO-10303-21"))) {
        return first;
      }
      while (counted(archive.read(skipped)) >= 0) {
        // Entries that are passed over count towards the limits too.
      }
    }
    return null;
  }

  private int counted(int count) throws InputException {
    unpacked += Math.max(count, 0);
    if (unpacked > Limits.UNPACKED_SIZE) {
      throw refusal(
          "its unpacked size passes the limit of " + (Limits.UNPACKED_SIZE >> 30) + " GB");
    } else if (unpacked > Limits.UNPACKED_ALLOWANCE + Limits.UNPACKED_RATIO * packed) {
      throw refusal(
          "its unpacked size passes the limit of "
              + Limits.UNPACKED_RATIO
              + " times its packed size; if you trust it, unpack it first");
    }
    return count;
  }

  private InputException refusal(String cause) {
    return new InputException(file + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    (inflater != null ? inflater : source).close();
  }
}
