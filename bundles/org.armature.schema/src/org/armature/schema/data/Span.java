package org.armature.schema.data;

/**
 * A stretch of one line of a file. Lines and columns count from 1, columns in UTF-16 units.
 *
 * @param length 0 if only the start is known
 */
public record Span(int line, int column, int length) {
  public static final Span FILE_START = new Span(1, 1, 0);
}
