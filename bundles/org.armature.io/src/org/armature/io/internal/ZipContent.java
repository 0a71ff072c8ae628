package org.armature.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.armature.io.XmlForms;

/**
 * The data in a zip archive. It goes by the archive's directory, since only that tells where a
 * stored entry ends and whether a root is among the entries.
 */
public final class ZipContent implements Closeable {
  /** Edition 3 of Part 21 gives this name to the file from which the others are reached. */
  private static final String ROOT = "ISO-10303.p21";

  private static final Pattern DATA_NAME = Pattern.compile("(?is).*\\.(stp|step|p21|ifc|arm|xmi)");
  private static final Pattern HIDDEN_NAME = Pattern.compile("(?s)(.*/)?\\.[^/]*");
  private static final int SNIFFED_BYTES = 32;

  private final ZipFile archive;
  private final long size;
  private final List<ZipEntry> entries = new ArrayList<>();

  private ZipContent(Path file, int mode) throws IOException {
    size = Files.size(file);
    archive = new ZipFile(file.toFile(), mode, StandardCharsets.ISO_8859_1);
    archive.stream()
        .filter(entry -> !entry.isDirectory() && !HIDDEN_NAME.matcher(entry.getName()).matches())
        .forEach(entries::add);
  }

  public static ZipContent of(Path file) throws IOException {
    return new ZipContent(file, ZipFile.OPEN_READ);
  }

  /** For what cannot be read out of order, such as a pipe. It goes through a temporary file. */
  static ZipContent ofCopy(InputStream content) throws IOException {
    Path copy = Files.createTempFile("armature", ".zip");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        content.transferTo(out);
      }
      return new ZipContent(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException | IllegalArgumentException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  long packedSize() {
    return size;
  }

  /** The entries that are data by their names or their first bytes. A root stands first. */
  List<ZipEntry> data() throws IOException {
    List<ZipEntry> data = new ArrayList<>();
    for (ZipEntry entry : entries) {
      if (DATA_NAME.matcher(entry.getName()).matches() || startsAsPart21(entry)) {
        data.add(isRoot(entry) ? 0 : data.size(), entry);
      }
    }
    return data;
  }

  static boolean isRoot(ZipEntry entry) {
    return entry.getName().equalsIgnoreCase(ROOT);
  }

  List<String> names() {
    return entries.stream().map(ZipEntry::getName).toList();
  }

  /** Whether it holds the XML form of product data, and nothing that can be read. */
  public boolean holdsOnlyXml() throws IOException {
    return names().stream().anyMatch(XmlForms::isInArchive) && data().isEmpty();
  }

  private boolean startsAsPart21(ZipEntry entry) throws IOException {
    try (InputStream in = open(entry)) {
      return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
          .contains("ISO-10303-21");
    }
  }

  InputStream open(ZipEntry entry) throws IOException {
    return archive.getInputStream(entry);
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
