package org.armature.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.armature.cli.internal.BomCommand;
import org.armature.cli.internal.CheckCommand;
import org.armature.cli.internal.CompletionCommand;
import org.armature.cli.internal.ConvertCommand;
import org.armature.cli.internal.DiagramCommand;
import org.armature.cli.internal.DiffCommand;
import org.armature.cli.internal.ExplainCommand;
import org.armature.cli.internal.FindingsCommand;
import org.armature.cli.internal.FormatCommand;
import org.armature.cli.internal.HelpCommand;
import org.armature.cli.internal.LspCommand;
import org.armature.cli.internal.PmiCommand;
import org.armature.cli.internal.QueryCommand;
import org.armature.cli.internal.SchemaCommand;
import org.armature.cli.internal.ShowCommand;
import org.armature.cli.internal.Terminal;
import org.armature.cli.internal.UnknownCommand;
import org.armature.cli.internal.ValidateCommand;
import org.armature.core.pipeline.Batch;
import org.armature.core.pipeline.Version;
import org.armature.io.Failures;
import org.armature.io.PlainText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
    name = "armature",
    description = "Checks, lists, compares and converts ISO 10303 (STEP) product data.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    version = "armature " + Version.CURRENT,
    sortOptions = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:no error was found",
      "1:at least one error was found",
      "2:the job could not be done"
    })
public final class Main {
  public static final int PASSED = 0;
  public static final int FAILED = 1;
  public static final int NOT_DONE = 2;

  private static final List<String> COMMANDS =
      List.of(
          "check",
          "validate",
          "explain",
          "show",
          "bom",
          "pmi",
          "diff",
          "convert",
          "format",
          "schema",
          "query",
          "diagram",
          "lsp",
          "completion",
          "help");

  private Main() {}

  public static void main(String[] arguments) {
    // Guice's generated classes save no time here, and make newer JDKs print a warning.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    List<String> words = List.of(arguments);
    if ((words.indexOf("check") == 0 || words.indexOf("validate") == 0)
        && !words.contains("--structure-only")) {
      Batch.anticipate(words);
    }
    System.exit(run(arguments, Terminal.out(), Terminal.err()));
  }

  /** Runs one command and gives its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    try {
      String name = arguments.length == 0 ? "" : arguments[0];
      FindingsCommand plain =
          name.equals("check")
              ? new CheckCommand()
              : name.equals("validate") ? new ValidateCommand() : null;
      int status =
          plain != null
                  && plain.takePlainCall(List.of(arguments).subList(1, arguments.length), out, err)
              ? plain.call()
              : parseAndRun(arguments, out, err);
      if (out.checkError()) {
        err.println("armature: the output could not be written");
        return NOT_DONE;
      }
      return status;
    } catch (IOException | RuntimeException | Error failure) {
      return notDone(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int parseAndRun(String[] arguments, PrintWriter out, PrintWriter err) {
    // Picocli is slow to inspect a command, so it gets only the one that is called.
    boolean known = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    CommandLine line = commandLine(known ? List.of(arguments[0]) : COMMANDS);
    line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    line.setParameterExceptionHandler((wrong, all) -> wrongCall(wrong, err));
    line.setExecutionExceptionHandler((failure, command, parsed) -> notDone(failure, err));
    if (arguments.length == 0) {
      line.usage(err);
      return NOT_DONE;
    }
    return line.execute(arguments);
  }

  /** The command line with every command, for those that describe it. */
  public static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<String> commands) {
    CommandLine line = new CommandLine(new Main());
    for (String name : commands) {
      line.addSubcommand(name, commandClass(name));
    }
    return line;
  }

  private static Class<?> commandClass(String name) {
    return switch (name) {
      case "check" -> CheckCommand.class;
      case "validate" -> ValidateCommand.class;
      case "explain" -> ExplainCommand.class;
      case "show" -> ShowCommand.class;
      case "bom" -> BomCommand.class;
      case "pmi" -> PmiCommand.class;
      case "diff" -> DiffCommand.class;
      case "convert" -> ConvertCommand.class;
      case "format" -> FormatCommand.class;
      case "schema" -> SchemaCommand.class;
      case "query" -> QueryCommand.class;
      case "diagram" -> DiagramCommand.class;
      case "lsp" -> LspCommand.class;
      case "completion" -> CompletionCommand.class;
      case "help" -> HelpCommand.class;
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int wrongCall(ParameterException wrong, PrintWriter err) {
    if (wrong instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()
        && !unmatched.isUnknownOption()
        && !wrong.getCommandLine().getSubcommands().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      err.println(
          "armature: " + PlainText.of(UnknownCommand.describe(word, wrong.getCommandLine())));
    } else {
      err.println("armature: " + PlainText.of(String.valueOf(wrong.getMessage())));
      UnmatchedArgumentException.printSuggestions(wrong, err);
    }
    err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return NOT_DONE;
  }

  private static int notDone(Throwable failure, PrintWriter err) {
    Failures.describe(failure)
        .lines()
        .forEach(line -> err.println("armature: " + PlainText.of(line)));
    return NOT_DONE;
  }
}
