package org.armature.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.armature.validation.InputException;

/** Takes files out of a zip archive of many, within the {@link Limits}. */
public final class ZipArchive {
  private static final int MOST_FILES = 50_000;

  private final String label;
  private final long largestFile;
  private long allowance;

  private ZipArchive(String label, long largestFile, long packedSize) {
    this.label = label;
    this.largestFile = largestFile;
    allowance =
        Math.min(
            Limits.UNPACKED_SIZE, Limits.UNPACKED_ALLOWANCE + Limits.UNPACKED_RATIO * packedSize);
  }

  /** Goes by the first bytes. What is no regular file is no zip. */
  public static boolean isZip(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = InputFiles.open(file)) {
      return Arrays.equals(in.readNBytes(Packing.ZIP.length), Packing.ZIP);
    }
  }

  /**
   * Writes the wanted entries below a folder, as plain files. Hidden ones are left out.
   *
   * @param label names the archive in messages
   * @param largestFile in bytes
   * @throws InputException if the archive is damaged, passes a limit or leads out of the folder
   */
  public static void extract(
      Path zip, String label, Predicate<String> wanted, long largestFile, Path folder)
      throws IOException {
    ZipArchive archive = new ZipArchive(label, largestFile, Files.size(zip));
    try (ZipFile content = new ZipFile(zip.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries =
          content.stream()
              .filter(each -> !each.isDirectory() && wanted.test(each.getName()))
              .toList();
      if (entries.size() > MOST_FILES) {
        throw archive.refusal("the zip archive holds more than " + MOST_FILES + " such files");
      }
      for (ZipEntry entry : entries) {
        Path target = folder.resolve(entry.getName().replace('\\', '/')).normalize();
        if (!target.startsWith(folder.normalize())) {
          throw archive.refusal("its entry " + entry.getName() + " leads out of the archive");
        } else if (!String.valueOf(target.getFileName()).startsWith(".")) {
          archive.copy(content, entry, target);
        }
      }
    } catch (InputException explained) {
      throw explained;
    } catch (ZipException | EOFException | IllegalArgumentException damaged) {
      throw archive.refusal("the zip archive is damaged (" + damaged.getMessage() + ")");
    } catch (IOException e) {
      throw archive.refusal("cannot be unpacked (" + e.getMessage() + ")");
    }
  }

  private void copy(ZipFile content, ZipEntry entry, Path target) throws IOException {
    Files.createDirectories(target.resolveSibling(""));
    try (CheckedInputStream in =
            new CheckedInputStream(content.getInputStream(entry), new CRC32());
        OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        allowance -= count;
        if (size > largestFile) {
          throw refusal(entry.getName() + " passes the limit of " + (largestFile >> 20) + " MB");
        } else if (allowance < 0) {
          throw refusal("its unpacked size passes the limit; if you trust it, unpack it first");
        }
        out.write(buffer, 0, count);
      }
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " has a wrong checksum");
      }
    }
  }

  private InputException refusal(String cause) {
    return new InputException(label + ": " + cause);
  }
}
