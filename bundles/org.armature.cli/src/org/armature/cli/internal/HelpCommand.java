package org.armature.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.armature.cli.Main;
import org.armature.validation.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "help", description = "Describes a command and its options.")
public final class HelpCommand extends Subcommand {
  @Parameters(paramLabel = "COMMAND", description = "Such as check, or schema add.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() throws InputException {
    CommandLine command = Main.commandLine();
    for (String word : words) {
      CommandLine inner = command.getSubcommands().get(word);
      if (inner == null) {
        throw new InputException(UnknownCommand.describe(word, command));
      }
      command = inner;
    }
    command.usage(out());
    return Main.PASSED;
  }
}
