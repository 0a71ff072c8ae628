package org.armature.text.internal.write;

import java.util.List;

/**
 * Text that may be laid out on one line or on several.
 *
 * @param opening the whole text, or what comes before the parts
 * @param width its length on one line
 */
record WrappableText(String opening, Bracketing style, List<WrappableText> parts, long width) {
  private static final int LINE_WIDTH = 100;
  private static final int INDENT = 2;

  /** The brackets around the parts, and how the parts are broken into lines. */
  enum Bracketing {
    TEXT(""),
    /** An attribute's name before its value. */
    PREFIX(""),
    /** A type's name around a value, which breaks by itself. */
    TYPED(")"),
    ATTRIBUTES("}"),
    AGGREGATE("]"),
    ARGUMENTS(")");

    private final String closing;

    Bracketing(String closing) {
      this.closing = closing;
    }
  }

  static WrappableText text(String text) {
    return new WrappableText(text, Bracketing.TEXT, List.of(), text.length());
  }

  static WrappableText of(String opening, Bracketing style, List<WrappableText> parts) {
    long width = opening.length() + style.closing.length() + 2L * Math.max(0, parts.size() - 1);
    for (WrappableText part : parts) {
      width += part.width;
    }
    return new WrappableText(
        opening, style, parts, width + (style == Bracketing.ATTRIBUTES ? 2 : 0));
  }

  boolean fitsOneLine() {
    return width <= LINE_WIDTH;
  }

  /** Appends it as a statement. */
  void layOut(StringBuilder out) {
    layOut(out, 0, 0);
  }

  private void layOut(StringBuilder out, int indent, int column) {
    if (column + width <= LINE_WIDTH || parts.isEmpty()) {
      flat(out);
      return;
    }
    out.append(opening);
    if (style == Bracketing.PREFIX || style == Bracketing.TYPED) {
      parts.get(0).layOut(out, indent, column + opening.length());
    } else {
      breakParts(out, indent + INDENT);
      out.append('\n').append(" ".repeat(indent));
    }
    out.append(style.closing);
  }

  /** Plain values of a list fill the lines; anything else gets a line to itself. */
  private void breakParts(StringBuilder out, int indent) {
    boolean fill =
        style != Bracketing.ATTRIBUTES
            && parts.stream().allMatch(part -> part.style == Bracketing.TEXT);
    String newLine = "\n" + " ".repeat(indent);
    long column = LINE_WIDTH;
    for (int i = 0; i < parts.size(); i++) {
      WrappableText part = parts.get(i);
      out.append(i == 0 || style == Bracketing.ATTRIBUTES ? "" : ",");
      boolean sameLine = fill && column + 2 + part.width < LINE_WIDTH;
      out.append(sameLine ? " " : newLine);
      column = (sameLine ? column + 2 : indent) + part.width;
      part.layOut(out, indent, indent + 1);
    }
  }

  private void flat(StringBuilder out) {
    String padding = style == Bracketing.ATTRIBUTES && !parts.isEmpty() ? " " : "";
    out.append(opening).append(padding);
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).flat(out.append(i == 0 ? "" : ", "));
    }
    out.append(padding).append(style.closing);
  }
}
