package org.armature.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armature.core.pipeline.Options;
import org.armature.ide.EditorSettings;
import org.eclipse.core.runtime.Platform;

/** The names of the plug-in's preferences, and the settings that they stand for. */
public final class Preferences {
  /** {@code check} or {@code validate}. */
  public static final String PART21 = "part21";

  /** An EXPRESS file or a schema's name. */
  public static final String SCHEMA = "schema";

  /** Folders of EXPRESS schemas, listed as an environment variable would. */
  public static final String SCHEMA_PATH = "schemaPath";

  /** Files of OCL invariants, listed in the same way. */
  public static final String RULES = "rules";

  /** Ids of rules, between commas. */
  public static final String IGNORED_RULES = "ignoredRules";

  private Preferences() {}

  public static EditorSettings settings() {
    EditorSettings.Command part21 =
        EditorSettings.Command.VALIDATE.toString().equals(text(PART21))
            ? EditorSettings.Command.VALIDATE
            : EditorSettings.Command.CHECK;
    // A folder that has gone is left out: the files that need it then say which schema they miss.
    List<Path> folders =
        paths(SCHEMA_PATH).stream().filter(folder -> folder.toFile().exists()).toList();
    return new EditorSettings(
        part21,
        Options.DEFAULT
            .withSchemas(text(SCHEMA).isEmpty() ? null : text(SCHEMA), folders)
            .withRules(paths(RULES), words(IGNORED_RULES, ",")));
  }

  /** The files and folders that schemas and the user's rules are read from. */
  public static List<Path> sources() {
    List<Path> sources = new ArrayList<>(paths(SCHEMA_PATH));
    sources.addAll(paths(RULES));
    if (new File(text(SCHEMA)).isFile()) {
      sources.add(Path.of(text(SCHEMA)).toAbsolutePath().normalize());
    }
    return sources;
  }

  private static List<Path> paths(String name) {
    return words(name, File.pathSeparator).stream()
        .map(path -> Path.of(path).toAbsolutePath().normalize())
        .toList();
  }

  private static List<String> words(String name, String separator) {
    return Stream.of(text(name).split(separator))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static String text(String name) {
    return Platform.getPreferencesService().getString(ArmaturePlugin.ID, name, "", null).strip();
  }
}
