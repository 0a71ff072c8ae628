package org.armature.export.internal.ocl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Breaks OCL into lines. */
final class LineBreaker {
  private static final int WIDTH = 100;
  private static final int DEEPEST_INDENT = 20;
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\s\\p{Cc}\\p{Cs}\\p{Z}\\uFFFE\\uFFFF]+");

  private final StringBuilder out = new StringBuilder();
  private int lineStart;
  private int depth = 1;
  private boolean lineIsEmpty;

  private LineBreaker() {}

  /** Line comments, which no text can end early. */
  static String comment(String text) {
    StringBuilder lines = new StringBuilder();
    StringBuilder line = new StringBuilder("--");
    for (String word : UNPRINTABLE.split(text)) {
      if (line.length() > 2 && line.length() + word.length() >= WIDTH) {
        lines.append(line).append('\n');
        line.setLength(2);
      }
      line.append(word.isEmpty() ? "" : " ").append(word);
    }
    return line.length() == 2 ? lines.toString() : lines.append(line).append('\n').toString();
  }

  /** An indented expression, starting on a new line. A long one is broken at let and if. */
  static String expression(String text) {
    if (text.length() + 2 <= WIDTH) {
      return "\n  " + text + "\n";
    }
    LineBreaker layout = new LineBreaker();
    layout.write(Ocl.words(text));
    return layout.out + "\n";
  }

  private void write(List<String> words) {
    // For each open if: whether it continues an else, and so shares the outer one's indent.
    Deque<Boolean> chained = new ArrayDeque<>();
    boolean closedChained = false;
    newLine(0);
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean last = i + 1 == words.size();
      if (word.equals("if") || word.endsWith("(if") || word.endsWith("{if")) {
        chained.push(word.equals("if") && i > 0 && words.get(i - 1).equals("else"));
      } else if (word.equals("else")) {
        depth--;
        newLine(0);
      } else if (word.matches("(?s)endif\\b.*") && !chained.isEmpty()) {
        if (!closedChained || !words.get(i - 1).equals("endif")) {
          depth--;
          newLine(0);
        }
        closedChained = chained.pop();
      }
      append(word);
      if (word.equals("then") || word.equals("else") && !last && !words.get(i + 1).equals("if")) {
        depth++;
        newLine(0);
      } else if (word.equals("in")) {
        newLine(0);
      }
    }
  }

  private void append(String word) {
    if (!lineIsEmpty && out.length() - lineStart + word.length() >= WIDTH) {
      newLine(2);
    }
    out.append(lineIsEmpty ? "" : " ").append(word);
    lineIsEmpty = false;
  }

  private void newLine(int extra) {
    out.append('\n');
    lineStart = out.length();
    out.append("  ".repeat(Math.max(1, Math.min(depth, DEEPEST_INDENT)) + extra));
    lineIsEmpty = true;
  }
}
