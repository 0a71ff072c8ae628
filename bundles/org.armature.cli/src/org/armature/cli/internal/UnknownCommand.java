package org.armature.cli.internal;

import java.io.File;
import java.util.Set;
import org.armature.core.pipeline.FileFormat;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Says what a word that stands in the place of a command may have meant. */
public final class UnknownCommand {
  private UnknownCommand() {}

  public static String describe(String word, CommandLine parent) {
    String meant = meant(word, parent);
    return "there is no command '"
        + word
        + "'"
        + (meant == null
            ? ""
            : "; did you mean '" + parent.getCommandSpec().qualifiedName() + " " + meant + "'?");
  }

  private static @Nullable String meant(String word, CommandLine parent) {
    Set<String> commands = parent.getSubcommands().keySet();
    String path = word.contains(" ") ? "\"" + word + "\"" : word;
    if (Names.lower(word).endsWith(".exp")) {
      return commands.contains("add") ? "add " + path : forRoot("schema add " + path, parent);
    }
    if (FileFormat.ofName(word) != null || new File(word).exists()) {
      return forRoot("check " + path, parent);
    }
    return commands.stream()
        .filter(command -> !word.isEmpty() && command.startsWith(word))
        .findFirst()
        .orElse(Names.nearest(word, commands));
  }

  private static @Nullable String forRoot(String call, CommandLine parent) {
    return parent.getParent() == null ? call : null;
  }
}
