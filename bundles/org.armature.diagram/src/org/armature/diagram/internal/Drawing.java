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
  public enum Shape {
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

  public enum Stroke {
    NORMAL,
    DASHED,
    DOTTED,
    THICK
  }

  public enum Head {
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
  public record Caption(List<String> lines, List<String> hint, @Nullable Severity severity) {
    private static final int LONGEST_LINE = 90;

    public static final Caption NONE = new Caption(List.of(), List.of(), null);

    public Caption {
      lines =
          lines.stream().map(line -> PlainText.of(PlainText.shorten(line, LONGEST_LINE))).toList();
    }

    public static Caption of(String line) {
      return new Caption(List.of(line), List.of(), null);
    }
  }

  public record Box(int index, Shape shape, Caption caption) {}

  public record Line(Box from, Box to, Stroke stroke, Head head, Caption caption) {}

  private final String title;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  public Drawing(String title) {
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

  public Box box(Shape shape, Caption caption) {
    Box box = new Box(boxes.size(), shape, caption);
    boxes.add(box);
    return box;
  }

  public void line(Box from, Box to, Stroke stroke, Head head, Caption caption) {
    lines.add(new Line(from, to, stroke, head, caption));
  }

  void note(String note) {
    notes.add(note);
  }
}
