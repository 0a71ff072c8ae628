package org.armature.ide.internal.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.core.pipeline.Options;
import org.armature.ide.EditorSettings;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** The settings that a client sends, on their own or as the member {@code armature}. */
final class ClientSettings {
  private static final String PART21 = "part21";
  private static final String SCHEMA = "schema";
  private static final String SCHEMA_PATH = "schemaPath";
  private static final String RULES = "rules";
  private static final String IGNORED_RULES = "ignoredRules";
  private static final List<String> NAMES =
      List.of(PART21, SCHEMA, SCHEMA_PATH, RULES, IGNORED_RULES);

  private final JsonObject values;
  private final Path folder;

  private ClientSettings(JsonObject values, Path folder) {
    this.values = values;
    this.folder = folder;
  }

  /**
   * Null if a message is not about us, as when a client sends the settings of all its servers.
   *
   * @param folder where relative paths start
   */
  static @Nullable ClientSettings in(@Nullable Object message, Path folder) {
    if (!(message instanceof JsonObject all)) {
      return null;
    }
    if (all.get("armature") instanceof JsonObject ours) {
      return new ClientSettings(ours, folder);
    }
    return NAMES.stream().anyMatch(all::has) ? new ClientSettings(all, folder) : null;
  }

  /** A list adds to that of the command line, and any other value replaces its option. */
  EditorSettings over(EditorSettings base) throws InputException {
    Options options = base.options();
    List<String> ignored = new ArrayList<>(options.ignored());
    ignored.addAll(texts(IGNORED_RULES));
    return new EditorSettings(
        command(base.part21()),
        options
            .withSchemas(schema(options.schema()), paths(SCHEMA_PATH, options.schemaPath()))
            .withRules(paths(RULES, options.rules()), ignored));
  }

  private EditorSettings.Command command(EditorSettings.Command otherwise) throws InputException {
    String word = text(PART21, values.get(PART21));
    for (EditorSettings.Command command : EditorSettings.Command.values()) {
      if (command.toString().equalsIgnoreCase(word)) {
        return command;
      }
    }
    if (!word.isEmpty()) {
      throw new InputException(PART21 + " must be check or validate, but is '" + word + "'");
    }
    return otherwise;
  }

  private @Nullable String schema(@Nullable String otherwise) throws InputException {
    String fileOrName = text(SCHEMA, values.get(SCHEMA));
    if (fileOrName.isEmpty()) {
      return otherwise;
    }
    Path file = path(SCHEMA, fileOrName);
    return Files.isRegularFile(file) ? file.toString() : fileOrName;
  }

  private List<Path> paths(String name, List<Path> first) throws InputException {
    List<Path> paths = new ArrayList<>(first);
    for (String text : texts(name)) {
      paths.add(path(name, text));
    }
    return paths;
  }

  private Path path(String name, String text) throws InputException {
    try {
      return folder.resolve(text).normalize();
    } catch (InvalidPathException e) {
      throw new InputException(name + " holds '" + text + "', which is not a path");
    }
  }

  /** One string stands for a list of one. */
  private List<String> texts(String name) throws InputException {
    JsonElement value = values.get(name);
    List<String> texts = new ArrayList<>();
    if (value != null) {
      for (JsonElement each : value.isJsonArray() ? value.getAsJsonArray() : List.of(value)) {
        texts.add(text(name, each));
      }
    }
    texts.removeIf(String::isEmpty);
    return texts;
  }

  private static String text(String name, @Nullable JsonElement value) throws InputException {
    if (value == null || value.isJsonNull()) {
      return "";
    }
    if (!value.isJsonPrimitive() || !value.getAsJsonPrimitive().isString()) {
      throw new InputException(name + " holds " + value + ", which is not a string");
    }
    return value.getAsString().strip();
  }
}
