package org.armature.io.internal;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.armature.io.Limits;
import org.armature.io.XmlForms;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The content of a gzip file, or of the root or the one data file of a zip archive, within the
 * limits.
 */
public final class UnpackingStream extends InputStream {
  private static final int BUFFER_SIZE = 1 << 16;

  private final InputStream source;
  private final boolean zip;
  private final Path file;
  private final @Nullable Path onDisk;
  private @Nullable ZipContent archive;
  private @Nullable InputStream inflater;
  private List<String> besideRoot = List.of();
  private long statedChecksum;
  private long packed;
  private long unpacked;

  /**
   * @param file for messages
   * @param onDisk the regular file that holds the content, if there is one
   */
  public UnpackingStream(InputStream content, boolean zip, Path file, @Nullable Path onDisk) {
    this.onDisk = onDisk;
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
      int count = counted(in.read(bytes, offset, length));
      if (count < 0
          && in instanceof CheckedInputStream entry
          && entry.getChecksum().getValue() != statedChecksum) {
        throw new ZipException("its checksum is wrong");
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
    ZipContent content = openArchive();
    archive = content;
    packed = content.packedSize();
    List<ZipEntry> data = content.data();
    if (data.isEmpty()) {
      throw refusal(
          content.holdsOnlyXml()
              ? "the zip archive holds XML, but " + XmlForms.NOT_READ + "; " + XmlForms.ADVICE
              : "it is a zip archive that holds no STEP data");
    }
    ZipEntry entry = data.get(0);
    if (ZipContent.isRoot(entry)) {
      besideRoot = content.names().stream().filter(name -> !name.equals(entry.getName())).toList();
    } else if (data.size() > 1) {
      throw refusal("the zip archive holds several data files; unpack it and name them");
    }
    statedChecksum = entry.getCrc();
    inflater = new CheckedInputStream(content.open(entry), new CRC32());
    return inflater;
  }

  private ZipContent openArchive() throws IOException {
    try {
      return onDisk != null ? ZipContent.of(onDisk) : ZipContent.ofCopy(source);
    } catch (ZipException e) {
      throw refusal("the packed file is cut off or damaged (" + e.getMessage() + ")");
    }
  }

  public List<String> besideRoot() {
    return besideRoot;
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
    try (source) {
      Closeable unpacker = archive != null ? archive : inflater;
      if (unpacker != null) {
        unpacker.close();
      }
    }
  }
}
