package org.armature.ide.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.io.DecodedText;
import org.armature.text.internal.parse.Lines;
import org.armature.text.internal.parse.Scanner;
import org.armature.validation.Finding;
import org.jspecify.annotations.Nullable;

/** Finds texts, and places in them. */
public final class Texts {
  private Texts() {}

  /** The text of a file on disk; null if it cannot be read. */
  public static @Nullable String read(Path file) {
    try {
      return Files.isRegularFile(file)
          ? DecodedText.of(Files.readAllBytes(file), null).text()
          : null;
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** Where only the start of a finding is known, it covers the name there. */
  public static List<Problem> problems(String text, List<Finding> findings) {
    List<Problem> problems = new ArrayList<>();
    Lines lines = new Lines(findings.isEmpty() ? "" : text);
    for (Finding finding : findings) {
      int start = lines.offset(finding.line(), finding.column());
      int lineEnd = lines.end(finding.line());
      int end = Math.min(lineEnd, start + Math.max(1, finding.length()));
      while (finding.length() == 0 && end < lineEnd && Scanner.isWordPart(text.charAt(end))) {
        end++;
      }
      problems.add(new Problem(finding, new Range(start, Math.max(start, end))));
    }
    return problems;
  }

  public static boolean spansLines(String text, Range range) {
    for (int i = range.start(); i < range.end(); i++) {
      if (Scanner.isLineBreak(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** The start of a stretch, for a hover. */
  public static String excerpt(String text, Range range) {
    int most = 600;
    String start = text.substring(range.start(), Math.min(range.end(), range.start() + most));
    return start.replaceAll("\\r\\n?", "\n") + (range.length() > most ? " ..." : "");
  }
}
