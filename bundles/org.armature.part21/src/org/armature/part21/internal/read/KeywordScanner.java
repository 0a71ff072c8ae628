package org.armature.part21.internal.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.armature.io.Limits;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Reads keywords and enumeration items, making one object for each. */
final class KeywordScanner {
  private static final int CACHE_SIZE = 1 << 12;

  /** A keyword in upper case, with what it last stood for. */
  static final class Word {
    final String name;
    private final byte[] bytes;
    private @Nullable Symbol symbol;
    @Nullable InstanceType type;

    private Word(String name) {
      this.name = name;
      bytes = name.getBytes(StandardCharsets.US_ASCII);
    }

    private boolean standsAt(byte[] source, int start, int end) {
      byte[] own = bytes;
      int differences = own.length ^ end - start;
      for (int i = differences == 0 ? 0 : own.length; i < own.length; i++) {
        differences |= own[i] ^ source[start + i];
      }
      return differences == 0;
    }

    Symbol symbol() {
      if (symbol == null) {
        symbol = Symbol.of(name);
      }
      return symbol;
    }
  }

  private final ByteWindow source;
  private final @Nullable Word[] recent = new Word[CACHE_SIZE];
  private final Map<String, Word> all = new HashMap<>();

  KeywordScanner(ByteWindow source) {
    this.source = source;
  }

  /** Whether a keyword starts with this byte. An exclamation mark starts a user-defined one. */
  static boolean isStart(int c) {
    return ByteWindow.isLetter(c) || c == '!';
  }

  /** Reads the word whose first byte the caller has seen. */
  Word scan() throws IOException, SyntaxError {
    byte[] bytes = source.bytes;
    int start = source.position;
    int at = start;
    int hash = 0;
    int c;
    boolean[] wordParts = ByteWindow.WORD_PARTS;
    while (wordParts[(c = bytes[at]) & 0xff]) {
      hash = 31 * hash + c;
      at++;
    }
    int slot = (hash ^ hash >>> 12) & CACHE_SIZE - 1;
    Word word = recent[slot];
    if (word != null && ByteWindow.endsToken(c) && word.standsAt(bytes, start, at)) {
      source.position = at;
      return word;
    }
    word = scanAny();
    recent[slot] = word;
    return word;
  }

  private Word scanAny() throws IOException, SyntaxError {
    int line = source.line();
    StringBuilder text = new StringBuilder();
    if (source.peek() == '!') {
      text.append((char) source.next());
      if (!ByteWindow.isLetter(source.peekInToken())) {
        throw source.expected("a name after '!'");
      }
    }
    while (ByteWindow.isWordPart(source.peekInToken())) {
      if (text.length() == Limits.WORD_LENGTH) {
        throw source.tooLong(line, "a name", Limits.WORD_LENGTH);
      }
      text.append((char) source.next());
    }
    return all.computeIfAbsent(Names.upper(text.toString()), Word::new);
  }
}
