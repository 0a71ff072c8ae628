package org.armature.cli.internal;

import java.io.IOException;
import java.util.List;
import org.armature.cli.Main;
import org.armature.schema.Names;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "completion",
    description = "Prints the script with which bash or zsh completes commands and options.",
    footerHeading = "%nTo use it, put this line in ~/.bashrc, or with zsh in ~/.zshrc:%n",
    footer = "  eval \"$(armature completion bash)\"")
public final class CompletionCommand extends Subcommand {
  private static final String START_ZSH_COMPLETION =
      "type compdef >/dev/null || { autoload -Uz compinit && compinit; }\n";

  enum Shell {
    BASH,
    ZSH;

    @Override
    public String toString() {
      return Names.lower(name());
    }
  }

  @Parameters(
      paramLabel = "SHELL",
      arity = "0..1",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Shell shell = Shell.BASH;

  @Mixin private OutputOption output = new OutputOption();

  @Override
  public Integer call() throws IOException {
    output.requireReplaceable(List.of());
    String script = AutoComplete.bash("armature", Main.commandLine());
    output.write(
        out(), out -> out.write(shell == Shell.ZSH ? START_ZSH_COMPLETION + script : script));
    return Main.PASSED;
  }
}
