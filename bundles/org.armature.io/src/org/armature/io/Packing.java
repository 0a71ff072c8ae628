package org.armature.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.armature.io.internal.FileContent;
import org.armature.io.internal.UnpackingStream;
import org.armature.schema.Names;

/** Files packed with gzip or zip. */
public final class Packing {
  private static final byte[] GZIP = {0x1f, (byte) 0x8b, 8};
  static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final int FIXED_YEAR = 2000;

  private static final Pattern PACKED_ENDING =
      Pattern.compile("(?i)(\\.gz|\\.zip|(?<=\\.ifc)zip|(?<=\\.stp|\\.step)z)$");

  private Packing() {}

  /**
   * The content of a file, unpacked if its first bytes say that it is packed. Reading it throws an
   * {@link org.armature.validation.InputException} if it is damaged or unpacks past {@link Limits}.
   *
   * @param file for messages
   * @return a stream that closes the given one
   */
  public static InputStream unpack(InputStream content, Path file) throws IOException {
    PushbackInputStream in = new PushbackInputStream(content, ZIP.length);
    byte[] start = in.readNBytes(ZIP.length);
    in.unread(start);
    boolean zip = Arrays.equals(start, ZIP);
    return zip || Arrays.equals(Arrays.copyOf(start, GZIP.length), GZIP)
        ? new UnpackingStream(in, zip, file, FileContent.regularFileOf(content))
        : in;
  }

  /**
   * The names of the files that stand beside the root of an archive, and are not read.
   *
   * @param unpacked a stream from {@link #unpack} that has been read from
   */
  public static List<String> besideRoot(InputStream unpacked) {
    return unpacked instanceof UnpackingStream stream ? stream.besideRoot() : List.of();
  }

  /**
   * Packs as the target's name asks: zip for {@code .stpZ}, {@code .ifcZIP} and {@code .zip}, gzip
   * for {@code .gz}, else not at all. The bytes do not depend on the time.
   *
   * @return a stream that must be closed, and then closes the given one
   */
  public static OutputStream pack(OutputStream out, Path target) throws IOException {
    String name = String.valueOf(target.getFileName());
    String inner = unpackedName(name);
    if (inner.equals(name)) {
      return out;
    } else if (Names.lower(name).endsWith(".gz")) {
      return new GZIPOutputStream(out, 1 << 16);
    }
    ZipOutputStream zip = new ZipOutputStream(out);
    ZipEntry entry = new ZipEntry(inner);
    entry.setTimeLocal(LocalDateTime.of(FIXED_YEAR, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    return zip;
  }

  /** A file's name without the ending that says it is packed: {@code a.stp} for {@code a.stpZ}. */
  public static String unpackedName(String name) {
    return PACKED_ENDING.matcher(name).replaceFirst("");
  }
}
