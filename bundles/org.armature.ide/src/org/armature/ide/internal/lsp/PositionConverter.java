package org.armature.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import org.armature.ide.TextRange;
import org.armature.text.LineIndex;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets in one text and the protocol's positions, which count from 0. */
public final class PositionConverter {
  private final LineIndex lines;

  public PositionConverter(String text) {
    lines = new LineIndex(text);
  }

  /** A position past the end of a line or of the text means that end. */
  int offset(Position position) {
    return lines.offset(oneBased(position.getLine()), oneBased(position.getCharacter()));
  }

  private static int oneBased(int index) {
    return index == Integer.MAX_VALUE ? index : index + 1;
  }

  public TextRange range(Range range) {
    int start = offset(range.getStart());
    return new TextRange(start, Math.max(start, offset(range.getEnd())));
  }

  Position position(int offset) {
    int line = lines.line(offset);
    return new Position(line - 1, offset - lines.start(line));
  }

  Range range(TextRange range) {
    return new Range(position(range.start()), position(range.end()));
  }

  /** A range cut at its line breaks, without empty pieces. */
  List<TextRange> lineByLine(TextRange range) {
    List<TextRange> pieces = new ArrayList<>();
    for (int line = lines.line(range.start()); line <= lines.line(range.end()); line++) {
      TextRange piece =
          new TextRange(
              Math.max(range.start(), lines.start(line)), Math.min(range.end(), lines.end(line)));
      if (piece.length() > 0) {
        pieces.add(piece);
      }
    }
    return pieces;
  }
}
