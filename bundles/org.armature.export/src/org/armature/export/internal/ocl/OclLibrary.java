package org.armature.export.internal.ocl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The operators and built-in functions of EXPRESS that OCL lacks, from {@code library.ocl}. */
final class OclLibrary {
  static final String BOX =
      "Tuple(tag : String, types : Sequence(String), low : Integer, parts : Sequence(OclAny), identity : OclAny)";

  private static final Pattern ENTRY =
      Pattern.compile("((?:-- .*\\R)*)def: (\\w+)\\((.*)\\) : (.*) =((?:\\R  .*)+)");

  private OclLibrary() {}

  static void declare(OclDefinitions definitions) {
    Matcher entry = ENTRY.matcher(text());
    while (entry.find()) {
      List<OclDefinition.Parameter> parameters = new ArrayList<>();
      for (String parameter : entry.group(3).split(", ")) {
        String[] halves = parameter.split(" : ");
        parameters.add(new OclDefinition.Parameter(halves[0], expand(halves[1])));
      }
      String body =
          expand(entry.group(5).strip().replaceAll("\\s+", " "))
              .replace("self.", String.valueOf(Ocl.RECEIVER));
      definitions.add(
          new OclDefinition(
              entry.group(2),
              "",
              entry.group(1).replace("-- ", ""),
              parameters,
              expand(entry.group(4)),
              () -> body));
    }
  }

  private static String expand(String text) {
    return text.replaceAll("\\bBox\\b", BOX);
  }

  private static String text() {
    try (InputStream in =
        Objects.requireNonNull(OclLibrary.class.getResourceAsStream("library.ocl"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
