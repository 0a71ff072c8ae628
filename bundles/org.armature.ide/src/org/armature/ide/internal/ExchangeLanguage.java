package org.armature.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Part 21, and any other text that the command line reads: findings, and {@code #} references. */
final class ExchangeLanguage implements Language {
  /** A {@code #12} outside strings and comments. */
  private record Name(Range range, String number, boolean defines) {}

  private final Validation validation;

  ExchangeLanguage(Validation validation) {
    this.validation = validation;
  }

  @Override
  public List<Problem> problems(Source source, BooleanSupplier cancelled) {
    return Texts.problems(source.text(), validation.findings(source, cancelled));
  }

  @Override
  public @Nullable Hover hover(Source source, int offset) {
    Name name = at(source.text(), offset);
    Place definition = name == null || name.defines() ? null : definition(source, offset);
    if (name == null || definition == null) {
      return null;
    }
    String text = source.text();
    int end = find(text, definition.range().start(), ';');
    return new Hover(name.range(), Texts.excerpt(text, new Range(definition.range().start(), end)));
  }

  @Override
  public @Nullable Place definition(Source source, int offset) {
    return sameNames(source.text(), offset).stream()
        .filter(Name::defines)
        .findFirst()
        .map(name -> new Place(source, name.range()))
        .orElse(null);
  }

  @Override
  public List<Place> references(Source source, int offset, boolean withDefinition) {
    return sameNames(source.text(), offset).stream()
        .filter(name -> withDefinition || !name.defines())
        .map(name -> new Place(source, name.range()))
        .toList();
  }

  private static List<Name> sameNames(String text, int offset) {
    Name wanted = at(text, offset);
    List<Name> same = new ArrayList<>();
    for (Name name = next(text, 0);
        wanted != null && name != null;
        name = next(text, name.range().end())) {
      if (name.number().equals(wanted.number())) {
        same.add(name);
      }
    }
    return same;
  }

  private static @Nullable Name at(String text, int offset) {
    Name name = next(text, 0);
    while (name != null && name.range().end() < offset) {
      name = next(text, name.range().end());
    }
    return name != null && name.range().touches(offset) ? name : null;
  }

  private static @Nullable Name next(String text, int from) {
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
    return new Name(
        new Range(start, end), text.substring(significant, end), text.startsWith("=", after));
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
