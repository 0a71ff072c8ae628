package org.armature.text.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.io.DecodedText;
import org.armature.io.Limits;
import org.armature.text.internal.parser.StatementSplitter;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** Takes in a file's bytes, and looks at a large one on the way, before it can fill the memory. */
public final class BoundedInput {
  private static final int BLOCK = 1 << 20;
  private static final int LONGEST_CHARACTER = 4;
  private static final long MOST_BYTES = Integer.MAX_VALUE - BLOCK;

  private BoundedInput() {}

  /**
   * All the bytes or, if they are plainly no {@code .arm} text, enough of them to show that.
   *
   * @throws InputException if what has been read so far passes a limit
   */
  public static byte[] read(InputStream content, Path file, @Nullable Charset stated)
      throws IOException {
    List<byte[]> blocks = new ArrayList<>();
    long unbroken = 0;
    boolean inComment = false;
    long suspectLength = Limits.TOKEN_LENGTH;
    for (byte[] block = content.readNBytes(BLOCK); ; block = content.readNBytes(BLOCK)) {
      blocks.add(block);
      if (block.length < BLOCK) {
        return join(blocks, 0);
      } else if ((long) blocks.size() * BLOCK > MOST_BYTES) {
        throw new InputException(
            file + ": the file is larger than the limit of 2 GB for .arm text");
      }
      // Only a long line or a long comment can hold a token that is too long.
      String latin = new String(block, StandardCharsets.ISO_8859_1);
      boolean breaks =
          inComment ? latin.contains("*/") : latin.contains("\n") || latin.contains("\r");
      unbroken = breaks ? 0 : unbroken + BLOCK;
      inComment = latin.lastIndexOf("/*") > latin.lastIndexOf("*/") || inComment && !breaks;
      if (blocks.size() == 1 || unbroken > suspectLength) {
        suspectLength = Math.max(suspectLength, unbroken * 3 / 2);
        String start = DecodedText.of(join(blocks, unfinished(block)), stated).text();
        if (!start.isBlank() && ArmText.whyNotArm(start) != null) {
          return join(blocks, 0);
        }
        StatementSplitter.split(file, start);
      }
    }
  }

  /** How many bytes at the end may belong to a UTF-8 character that goes on in the next block. */
  private static int unfinished(byte[] block) {
    for (int count = 1; count <= LONGEST_CHARACTER; count++) {
      if ((block[block.length - count] & 0xC0) == 0xC0) {
        return count;
      }
    }
    return 0;
  }

  private static byte[] join(List<byte[]> blocks, int leftOff) {
    ByteBuffer all =
        ByteBuffer.allocate(blocks.stream().mapToInt(block -> block.length).sum() - leftOff);
    blocks.forEach(block -> all.put(block, 0, Math.min(block.length, all.remaining())));
    return all.array();
  }
}
