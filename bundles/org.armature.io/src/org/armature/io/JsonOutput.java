package org.armature.io;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON writer that also escapes what Gson lets through: DEL, C1 controls and direction marks. */
public final class JsonOutput extends JsonWriter {
  private static final FormattingStyle ONE_LINE =
      FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  private final Writer escaping;

  private FormattingStyle outerStyle = ONE_LINE;

  private JsonOutput(Writer escaping) {
    super(escaping);
    this.escaping = escaping;
  }

  public static JsonOutput indented(Writer out) {
    JsonOutput json = new JsonOutput(new Escaping(out));
    json.setFormattingStyle(FormattingStyle.PRETTY);
    return json;
  }

  /** Without any spaces or markup characters, so that it can stand in a script element. */
  public static JsonOutput embedded(Writer out) {
    JsonOutput json = new JsonOutput(new Escaping(out));
    json.setHtmlSafe(true);
    return json;
  }

  public static JsonOutput oneLine(Writer out) {
    JsonOutput json = new JsonOutput(new Escaping(out));
    json.setFormattingStyle(ONE_LINE);
    return json;
  }

  /** Begins an object that stays on one line until {@link #endLine}. */
  public void beginLine() throws IOException {
    beginObject();
    outerStyle = getFormattingStyle();
    setFormattingStyle(ONE_LINE);
  }

  public void endLine() throws IOException {
    endObject();
    setFormattingStyle(outerStyle);
  }

  /** Writes a member unless its value is null. */
  public void optional(String name, @Nullable String value) throws IOException {
    if (value != null) {
      name(name).value(value);
    }
  }

  /** Writes a member that is an array of strings. */
  public void strings(String name, List<String> values) throws IOException {
    name(name).beginArray();
    for (String value : values) {
      value(value);
    }
    endArray();
  }

  public void finish() throws IOException {
    escaping.write('\n');
    escaping.flush();
  }

  /** Gson splits a string only at what it escapes itself, so a surrogate pair arrives whole. */
  private static final class Escaping extends Writer {
    private static final int BATCH = 1 << 15;

    private final StringBuilder pending = new StringBuilder();
    private final Writer out;

    Escaping(Writer out) {
      this.out = out;
    }

    @Override
    public void write(int punctuation) {
      pending.append((char) punctuation);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
      write(new String(text, offset, length), 0, length);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
      for (int i = offset; i < offset + length; ) {
        int point = text.codePointAt(i);
        i += Character.charCount(point);
        if (point == '\n' || PlainText.isHarmless(point)) {
          pending.appendCodePoint(point);
        } else {
          // Strict parsers refuse a lone surrogate even as an escape.
          pending.append(PlainText.escape(Character.isSurrogate((char) point) ? 0xFFFD : point));
        }
      }
      if (pending.length() >= BATCH) {
        drain();
      }
    }

    @Override
    public void flush() throws IOException {
      drain();
      out.flush();
    }

    @Override
    public void close() throws IOException {
      flush();
    }

    private void drain() throws IOException {
      out.write(pending.toString());
      pending.setLength(0);
    }
  }
}
