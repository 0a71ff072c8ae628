package org.armature.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armature.cli.Main;
import org.armature.io.AtomicFile;
import org.armature.io.DecodedText;
import org.armature.io.InputFiles;
import org.armature.io.PlainText;
import org.armature.schema.Names;
import org.armature.text.ArmFormat;
import org.armature.text.ArmFormatting;
import org.armature.validation.InputException;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "format",
    description = "Formats .arm files in place, keeping comments, encoding and line ends.")
public final class FormatCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = ".arm files, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--check",
      description =
          "Change nothing; list the files that would change, and exit with 1 if there are any.")
  private boolean check;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = ReadOptions.EncodingName.class,
      description = "The encoding of files with no byte-order mark, such as Shift_JIS or GBK.")
  private @Nullable Charset encoding;

  @Override
  public Integer call() throws IOException {
    int status = Main.PASSED;
    for (Path file : InputFiles.expand(paths, FormatCommand::isArm, ".arm")) {
      try {
        status = Math.max(status, format(file));
      } catch (IOException failure) {
        err()
            .println(
                "armature: "
                    + PlainText.of(String.valueOf(InputFiles.explain(file, failure).getMessage())));
        status = Main.NOT_DONE;
      }
    }
    return status;
  }

  private static boolean isArm(Path file) {
    return Names.lower(file.toString()).endsWith(".arm");
  }

  private int format(Path file) throws IOException {
    byte[] bytes;
    try (InputStream content = InputFiles.open(file)) {
      if (!isArm(file)) {
        throw new InputException(file + ": only .arm files can be formatted");
      }
      bytes = ArmFormat.readBytes(content, file, encoding);
    }
    DecodedText decoded = DecodedText.of(bytes, encoding);
    Findings findings = new Findings();
    String formatted = ArmFormatting.format(file, decoded, findings);
    mention(file, findings.sorted());
    if (formatted == null) {
      err().println("armature: " + PlainText.of(file + " was not formatted, since it has errors"));
      return Main.FAILED;
    } else if (formatted.equals(decoded.text())) {
      return Main.PASSED;
    } else if (check) {
      out().println(PlainText.of(file + " is not formatted"));
      return Main.FAILED;
    } else if (!decoded.charset().canEncode()
        || !Arrays.equals(bytes, encode(decoded, decoded.text()))) {
      throw new InputException(
          file
              + ": saving it as "
              + decoded.charset()
              + " would change its text; give its encoding with --encoding");
    }
    AtomicFile.write(file, out -> out.write(encode(decoded, formatted)));
    out().println(PlainText.of("formatted " + file));
    return Main.PASSED;
  }

  private static byte[] encode(DecodedText like, String text) {
    return (like.marked() ? '\uFEFF' + text : text).getBytes(like.charset());
  }
}
