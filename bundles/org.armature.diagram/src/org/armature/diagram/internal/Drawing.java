package org.armature.diagram.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.armature.diagram.Diagram;
import org.armature.io.PlainText;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Boxes and the lines between them, before layout. */
public final class Drawing implements Diagram {
  /** The boxes of EXPRESS-G. A product is drawn like an entity. */
  enum Shape {
    ENTITY,
    SIMPLE_TYPE,
    DEFINED_TYPE,
    ENUMERATION,
    SELECT,
    /** Stands for something that is not drawn in full. */
    REFERENCE,
    /** Where the lines to subtypes part under a constraint. */
    BRANCH
  }

  enum Stroke {
    NORMAL,
    DASHED,
    DOTTED,
    THICK
  }

  enum Head {
    NONE,
    CIRCLE,
    ARROW
  }

  /**
   * The words on a box or line.
   *
   * @param hint what a viewer shows under the pointer, line by line
   * @param severity that of the worst finding on what is drawn
   */
  record Caption(List<String> lines, List<String> hint, @Nullable Severity severity) {
    private static final int LONGEST_LINE = 90;

    static final Caption NONE = new Caption(List.of(), List.of(), null);

    Caption {
      lines =
          lines.stream().map(line -> PlainText.of(PlainText.shorten(line, LONGEST_LINE))).toList();
    }

    static Caption of(String line, String... hint) {
      return new Caption(List.of(line), List.of(hint), null);
    }
  }

  record Box(int index, Shape shape, Caption caption) {}

  record Line(Box from, Box to, Stroke stroke, Head head, Caption caption) {}

  private final String title;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Drawing(String title) {
    this.title = title;
  }

  @Override
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  @Override
  public void writeSvg(Writer out) throws IOException {
    Svg.write(title, notes, boxes, lines, out);
    out.flush();
  }

  Box box(Shape shape, Caption caption) {
    Box box = new Box(boxes.size(), shape, caption);
    boxes.add(box);
    return box;
  }

  void line(Box from, Box to, Stroke stroke, Head head, Caption caption) {
    lines.add(new Line(from, to, stroke, head, caption));
  }

  void noteExcess(String drawn, int all, String things) {
    note(
        "Only %s of %s %s are drawn; choose fewer with --root or --depth."
            .formatted(drawn, all, things));
  }

  void note(String note) {
    notes.add(note);
  }
}
