package org.armature.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import org.armature.ide.internal.Range;
import org.armature.text.internal.parse.Lines;
import org.eclipse.lsp4j.Position;

/** Converts between offsets in one text and the protocol's positions, which count from 0. */
final class Positions {
  private final Lines lines;

  Positions(String text) {
    lines = new Lines(text);
  }

  /** A position past the end of a line or of the text means that end. */
  int offset(Position position) {
    return lines.offset(oneBased(position.getLine()), oneBased(position.getCharacter()));
  }

  private static int oneBased(int index) {
    return index == Integer.MAX_VALUE ? index : index + 1;
  }

  Range range(org.eclipse.lsp4j.Range range) {
    int start = offset(range.getStart());
    return new Range(start, Math.max(start, offset(range.getEnd())));
  }

  Position position(int offset) {
    int line = lines.line(offset);
    return new Position(line - 1, offset - lines.start(line));
  }

  org.eclipse.lsp4j.Range range(Range range) {
    return new org.eclipse.lsp4j.Range(position(range.start()), position(range.end()));
  }

  /** A range cut at its line breaks, without empty pieces. */
  List<Range> lineByLine(Range range) {
    List<Range> pieces = new ArrayList<>();
    for (int line = lines.line(range.start()); line <= lines.line(range.end()); line++) {
      Range piece =
          new Range(
              Math.max(range.start(), lines.start(line)), Math.min(range.end(), lines.end(line)));
      if (piece.length() > 0) {
        pieces.add(piece);
      }
    }
    return pieces;
  }
}
