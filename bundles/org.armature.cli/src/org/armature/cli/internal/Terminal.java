package org.armature.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.armature.io.PlainText;

/** The standard streams, and whether a person is watching them. */
public final class Terminal {
  private Terminal() {}

  public static PrintWriter out() {
    return writer(FileDescriptor.out, "out");
  }

  public static PrintWriter err() {
    return writer(FileDescriptor.err, "err");
  }

  static boolean wantsColour() {
    return System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && takesEscapes("out");
  }

  static boolean wantsProgress() {
    return takesEscapes("err");
  }

  private static boolean takesEscapes(String stream) {
    return !"dumb".equals(System.getenv("TERM")) && isTerminal(stream);
  }

  /** Java cannot ask about a single stream, so the launcher does and passes the answer on. */
  private static boolean isTerminal(String stream) {
    String told = System.getProperty("armature.terminal." + stream);
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  /** A terminal gets its own encoding. A file or a program gets UTF-8, wherever it runs. */
  private static PrintWriter writer(FileDescriptor descriptor, String stream) {
    Charset own = encoding(stream);
    boolean narrow = !own.equals(StandardCharsets.UTF_8) && isTerminal(stream);
    Writer bytes =
        new OutputStreamWriter(
            new FileOutputStream(descriptor), narrow ? own : StandardCharsets.UTF_8);
    return new PrintWriter(
        new BufferedWriter(narrow ? new Escaping(bytes, own.newEncoder()) : bytes, 1 << 16));
  }

  private static Charset encoding(String stream) {
    String property = "std" + stream + ".encoding";
    String name = System.getProperty(property, System.getProperty("sun." + property, "UTF-8"));
    try {
      Charset charset = Charset.forName(name);
      // ASCII is what Java assumes where no locale is set.
      return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }

  /** Spells the characters that an encoding lacks, which would otherwise all become "?". */
  private static final class Escaping extends Writer {
    private final Writer target;
    private final CharsetEncoder encoder;

    Escaping(Writer target, CharsetEncoder encoder) {
      this.target = target;
      this.encoder = encoder;
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
      for (int i = start; i < start + length; i++) {
        target.write(
            encoder.canEncode(text[i]) ? String.valueOf(text[i]) : PlainText.escape(text[i]));
      }
    }

    @Override
    public void flush() throws IOException {
      target.flush();
    }

    @Override
    public void close() throws IOException {
      target.close();
    }
  }
}
