package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.armature.io.Packing;
import org.armature.validation.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
  private static final byte[] DATA = Reading.file("#1=A();").getBytes(StandardCharsets.UTF_8);

  private static byte[] packed(byte[] data, String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = Packing.pack(bytes, Path.of(name))) {
      out.write(data);
    }
    return bytes.toByteArray();
  }

  private static byte[] unpacked(byte[] bytes) throws IOException {
    try (InputStream in = Packing.unpack(new ByteArrayInputStream(bytes), Path.of("a"))) {
      return in.readAllBytes();
    }
  }

  private static byte[] zip(String... namesAndContents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndContents.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndContents[i]));
        zip.write(namesAndContents[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static void assertRefused(byte[] bytes, String cause) {
    String message = assertThrows(InputException.class, () -> unpacked(bytes)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({"a.stp,I", "a.stpZ,P", "a.STPZ,P", "a.ifcZIP,P", "a.stp.gz,'\037'"})
  void unpacksWhatItPacks(String name, char firstByte) throws IOException {
    assertEquals(firstByte, packed(DATA, name)[0]);
    assertArrayEquals(DATA, unpacked(packed(DATA, name)));
  }

  @Test
  void namesTheEntryAfterTheFileAndGivesItAFixedTime() throws IOException {
    ZipEntry entry =
        new ZipInputStream(new ByteArrayInputStream(packed(DATA, "a.stpZ"))).getNextEntry();
    assertEquals("a.stp 2000-01-01T00:00", entry.getName() + " " + entry.getTimeLocal());
  }

  @Test
  void findsTheOneDataFileOfAnArchive() throws IOException {
    assertArrayEquals(
        new byte[] {'x'},
        unpacked(zip("read me.txt", "hi", "__MACOSX/._a.stp", "y", "d/", "", "d/a.STEP", "x")));
    assertRefused(zip("a.txt", "hi"), "no STEP data");
    assertRefused(zip("a.stp", "x", "b", "ISO-10303-21;"), "several data files");
  }

  @Test
  void takesTheRootWhereverItStands() throws IOException {
    assertArrayEquals(
        new byte[] {'r'}, unpacked(zip("a.stp", "x", "ISO-10303.p21", "r", "b.stp", "y")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.stpZ", "a.gz"})
  void refusesBombsAndDamage(String name) throws IOException {
    assertRefused(packed(new byte[20 << 20], name), "passes the limit");
    byte[] whole = packed(DATA, name);
    assertRefused(Arrays.copyOf(whole, 70), "cut off");
    whole[60] ^= 1;
    assertRefused(whole, "the packed file");
  }
}
