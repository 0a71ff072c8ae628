package org.armature.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.core.pipeline.FileFormat;
import org.armature.io.DecodedText;
import org.armature.io.InputFiles;
import org.armature.io.Packing;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the files that no report may replace. A report quotes such files, but never from the
 * start of a line, so each sign is tied to the start of a line or of the text.
 */
public final class ProtectedFiles {
  private static final int HEAD_BYTES = 1 << 16;
  private static final String DATA = "product data";
  private static final String SCHEMA = "a schema";
  private static final String RULES = "a file of rules";
  private static final Pattern COMMENT_OR_SPACE =
      Pattern.compile(
          "\\s++|/\\*.*?\\*/|\\(\\*.*?\\*\\)|(?://|--)[^\\r\\n]*+|<!--.*?-->|<\\?.*?\\?>",
          Pattern.DOTALL);

  private record Sign(String kind, Pattern pattern) {
    Sign(String kind, String regex) {
      this(kind, Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE));
    }
  }

  private static final List<Sign> NAMES =
      List.of(
          new Sign(DATA, "\\.(stpx|ifcxml|p28|igs|iges|stl)$"),
          new Sign(SCHEMA, "\\.(exp|express|ecore|genmodel)$"),
          new Sign(RULES, "\\.ocl$"));

  private static final List<Sign> CONTENTS =
      List.of(
          new Sign(DATA, "^(ISO-10303-21\\s*+;|FILE_SCHEMA\\s*+\\()"),
          new Sign(SCHEMA, "^\\h*+SCHEMA\\s++\\w++\\s*+('[^']*+'\\s*+)?;"),
          new Sign(RULES, "^\\h*+context\\s++[\\w:]++\\s++(inv\\b|def\\b|--|/\\*)"),
          new Sign(RULES, "\\Apackage\\s++[\\w:]++\\s"),
          new Sign(SCHEMA, "\\A<\\w++:(EPackage|GenModel)\\b"),
          new Sign(DATA, "\\A<[^>]*?xmlns[:\\w]*+=[\"'][^\"']*?(omg\\.org|10303|ifc|armature)"),
          new Sign(DATA, "\\A(schema\\h++\\w++\\h*+(//|/\\*|$)|import\\s*+\")"),
          new Sign(DATA, "\\A(\\w++[\\s&]*+){1,20}+\\{\\s*+(\\w++\\s*+:|//|/\\*|\\})"));

  private ProtectedFiles() {}

  /** What an existing file is, such as {@code a schema}; null if it may be replaced. */
  public static @Nullable String kindOf(Path file) throws IOException {
    for (Path name : List.of(file, file.toRealPath())) {
      String kind =
          FileFormat.of(name) != null
              ? DATA
              : first(NAMES, Names.lower(Packing.unpackedName(name.toString())));
      if (kind != null) {
        return kind;
      }
    }
    try (InputStream content = InputFiles.open(file)) {
      String head = DecodedText.of(content.readNBytes(HEAD_BYTES), null).text();
      // No report is packed, and what a CAD system saves is not known to us by name.
      return head.indexOf('\0') >= 0
          ? "a packed or binary file"
          : first(CONTENTS, afterComments(head));
    }
  }

  private static String afterComments(String text) {
    Matcher skipped = COMMENT_OR_SPACE.matcher(text);
    while (skipped.lookingAt()) {
      skipped.region(skipped.end(), text.length());
    }
    return text.substring(skipped.regionStart());
  }

  private static @Nullable String first(List<Sign> signs, String text) {
    for (Sign sign : signs) {
      if (sign.pattern().matcher(text).find()) {
        return sign.kind();
      }
    }
    return null;
  }
}
