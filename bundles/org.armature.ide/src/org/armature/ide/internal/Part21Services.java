package org.armature.ide.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.armature.ide.EditorText;
import org.armature.ide.FileRange;
import org.armature.ide.FileServices;
import org.armature.ide.HoverText;
import org.armature.ide.PlacedFinding;
import org.armature.ide.TextRange;
import org.jspecify.annotations.Nullable;

/** Part 21, and any other text that the command line reads: findings, and {@code #} references. */
public record Part21Services(EditorText source, EditorPipeline pipeline) implements FileServices {
  /** A {@code #12} outside strings and comments. */
  private record NumberToken(TextRange range, String number, boolean defines) {}

  @Override
  public List<PlacedFinding> problems(BooleanSupplier cancelled, Consumer<Path> inputs) {
    return pipeline.problems(source, cancelled, inputs);
  }

  @Override
  public @Nullable HoverText hover(int offset) {
    NumberToken name = at(source.text(), offset);
    FileRange definition = name == null || name.defines() ? null : definition(offset);
    if (name == null || definition == null) {
      return null;
    }
    String text = source.text();
    int end = find(text, definition.range().start(), ';');
    return new HoverText(
        name.range(), new TextRange(definition.range().start(), end).excerpt(text));
  }

  @Override
  public @Nullable FileRange definition(int offset) {
    return sameNames(source.text(), offset).stream()
        .filter(NumberToken::defines)
        .findFirst()
        .map(name -> new FileRange(source, name.range()))
        .orElse(null);
  }

  @Override
  public List<FileRange> references(int offset, boolean withDefinition) {
    return sameNames(source.text(), offset).stream()
        .filter(name -> withDefinition || !name.defines())
        .map(name -> new FileRange(source, name.range()))
        .toList();
  }

  private static List<NumberToken> sameNames(String text, int offset) {
    NumberToken wanted = at(text, offset);
    List<NumberToken> same = new ArrayList<>();
    for (NumberToken name = next(text, 0);
        wanted != null && name != null;
        name = next(text, name.range().end())) {
      if (name.number().equals(wanted.number())) {
        same.add(name);
      }
    }
    return same;
  }

  private static @Nullable NumberToken at(String text, int offset) {
    NumberToken name = next(text, 0);
    while (name != null && name.range().end() < offset) {
      name = next(text, name.range().end());
    }
    return name != null && name.range().touches(offset) ? name : null;
  }

  private static @Nullable NumberToken next(String text, int from) {
    int start = find(text, from, '#');
    if (start == text.length()) {
      return null;
    }
    int significant = start + 1;
    int end = start + 1;
    for (; end < text.length() && Character.isDigit(text.charAt(end)); end++) {
      significant += significant == end && text.charAt(end) == '0' ? 1 : 0;
    }
    int after = end;
    while (after < text.length() && Character.isWhitespace(text.charAt(after))) {
      after++;
    }
    return new NumberToken(
        new TextRange(start, end), text.substring(significant, end), text.startsWith("=", after));
  }

  /** The next such character outside strings and comments, or else the end of the text. */
  private static int find(String text, int from, char wanted) {
    int at = from;
    while (at < text.length() && text.charAt(at) != wanted) {
      String closing = text.charAt(at) == '\'' ? "'" : text.startsWith("/*", at) ? "*/" : null;
      int close = closing == null ? -1 : text.indexOf(closing, at + closing.length());
      at = closing == null ? at + 1 : close < 0 ? text.length() : close + closing.length();
    }
    return at;
  }
}
