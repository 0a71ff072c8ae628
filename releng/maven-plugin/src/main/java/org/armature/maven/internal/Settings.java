package org.armature.maven.internal;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.MojoExecutionException;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** Reads the values of parameters, with a plain message for a wrong one. */
final class Settings {
  private Settings() {}

  /** Maven gives null for an empty element, and keeps the spaces after a property's commas. */
  static List<String> words(List<@Nullable String> given) {
    return given.stream()
        .map(word -> Objects.toString(word, "").strip())
        .filter(word -> !word.isEmpty())
        .toList();
  }

  static <T extends Enum<T>> T choice(String parameter, String word, T[] choices)
      throws MojoExecutionException {
    for (T choice : choices) {
      if (choice.toString().equalsIgnoreCase(word)) {
        return choice;
      }
    }
    throw new MojoExecutionException(
        parameter + ": '" + word + "' is not one of " + Arrays.toString(choices));
  }

  static @Nullable Charset encoding(@Nullable String name) throws MojoExecutionException {
    try {
      return name == null || name.isBlank() ? null : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new MojoExecutionException(
          "encoding: there is no encoding '"
              + name
              + "'"
              + Names.suggestion(String.valueOf(name), Charset.availableCharsets().keySet()));
    }
  }
}
