package org.armature.part21.internal.read;

import org.armature.schema.data.Span;

/** Ends the statement being read. The reader reports it and goes on at the next one. */
final class SyntaxError extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Span place;
  private final String text;

  SyntaxError(Span place, String text) {
    super(text, null, false, false);
    this.place = place;
    this.text = text;
  }

  Span place() {
    return place;
  }

  String text() {
    return text;
  }
}
