package org.armature.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.armature.cli.Main;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.ide.EditorSettings;
import org.armature.ide.LanguageServerLauncher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Runs the language server on standard input and output.")
public final class LspCommand extends Subcommand {
  @Option(
      names = "--part21",
      paramLabel = "COMMAND",
      description = "Whose findings Part 21 files get: check (the default) or validate.")
  private EditorSettings.Command part21 = EditorSettings.Command.CHECK;

  @Mixin private ReadOptions reading = new ReadOptions();

  @Option(
      names = "--rules",
      paramLabel = "FILE.ocl",
      description = "Also check these OCL invariants.")
  private List<Path> rules = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "RULE",
      split = ",",
      description = "Switch off this rule; * stands for any text.")
  private List<String> ignored = new ArrayList<>();

  /** Many clients pass it, though there is no other transport. */
  @Option(names = "--stdio", hidden = true)
  private boolean stdio;

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    // The client has decoded the text, and it reaches the readers as UTF-8.
    Options options = reading.options().withEncoding(null).withRules(rules, ignored);
    new Pipeline(options).verifyOptions();
    // Anything that a library prints would corrupt the protocol.
    System.setOut(System.err);
    LanguageServerLauncher.serve(
        System.in, new FileOutputStream(FileDescriptor.out), new EditorSettings(part21, options));
    return Main.PASSED;
  }
}
