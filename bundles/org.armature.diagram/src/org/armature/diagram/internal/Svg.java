package org.armature.diagram.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.armature.diagram.internal.Drawing.Box;
import org.armature.diagram.internal.Drawing.Caption;
import org.armature.diagram.internal.Drawing.Head;
import org.armature.diagram.internal.Drawing.Line;
import org.armature.diagram.internal.Drawing.Shape;
import org.armature.io.PlainText;
import org.armature.schema.Names;
import org.armature.validation.Severity;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.math.KVectorChain;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkShape;

/** Writes a diagram as SVG, with no style sheet or marker, since not every viewer takes those. */
final class Svg {
  private static final String INK = "#1c2128";
  private static final String DASHES = " stroke-dasharray=\"5 3\"";
  private static final double MARGIN = 12;
  private static final double BASELINE = 11.5;
  private static final double BAR = 6;
  private static final double RADIUS = 3.5;

  private final Writer out;

  private Svg(Writer out) {
    this.out = out;
  }

  static void write(String title, List<String> notes, List<Box> boxes, List<Line> lines, Writer out)
      throws IOException {
    DiagramLayout layout = DiagramLayout.of(boxes, lines);
    List<String> heading = new ArrayList<>(List.of(title));
    heading.addAll(notes);
    double top = MARGIN + DiagramLayout.LINE_HEIGHT * heading.size();
    double headingWidth =
        2 * MARGIN
            + DiagramLayout.CELL_WIDTH
                * heading.stream().map(PlainText::of).mapToInt(PlainText::width).max().orElse(0);
    double width = Math.ceil(Math.max(layout.graph().getWidth(), headingWidth));
    double height = Math.ceil(top + Math.max(layout.graph().getHeight(), MARGIN));
    Svg svg = new Svg(out);
    svg.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    svg.put(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"12\">",
        width, height);
    svg.put("<title>%s</title>", PlainText.inMarkup(title));
    svg.put("<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>");
    for (int i = 0; i < heading.size(); i++) {
      svg.text(
          MARGIN,
          MARGIN + i * DiagramLayout.LINE_HEIGHT,
          INK,
          i == 0 ? " font-weight=\"bold\"" : "",
          heading.get(i));
    }
    svg.put("<g transform=\"translate(0 %s)\" text-anchor=\"middle\">", top);
    for (Box box : boxes) {
      svg.box(box, layout.nodes().get(box.index()));
    }
    for (int i = 0; i < lines.size(); i++) {
      svg.line(lines.get(i), layout.edges().get(i));
    }
    svg.put("</g>\n</svg>");
  }

  private void box(Box box, ElkShape place) throws IOException {
    Shape shape = box.shape();
    String ink = begin(Names.lower(shape.name()).replace('_', '-'), box.caption());
    boolean dashed =
        shape == Shape.DEFINED_TYPE || shape == Shape.ENUMERATION || shape == Shape.SELECT;
    String stroke =
        "stroke=\""
            + ink
            + "\""
            + (dashed ? DASHES : "")
            + (box.caption().severity() == null ? "" : " stroke-width=\"2\"");
    put(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"%s fill=\"%s\" %s/>",
        place.getX(),
        place.getY(),
        place.getWidth(),
        place.getHeight(),
        shape == Shape.REFERENCE ? " rx=\"12\"" : "",
        shape == Shape.BRANCH ? INK : fill(box),
        stroke);
    if (shape == Shape.SIMPLE_TYPE || shape == Shape.ENUMERATION || shape == Shape.SELECT) {
      put(
          "<path d=\"M%s %sv%s\" %s/>",
          place.getX() + (shape == Shape.SELECT ? BAR : place.getWidth() - BAR),
          place.getY(),
          place.getHeight(),
          stroke);
    }
    caption(box.caption(), place, shape == Shape.BRANCH ? "#fff" : ink);
    put("</g>");
  }

  private void line(Line line, ElkEdge edge) throws IOException {
    String ink = begin("line", line.caption());
    KVectorChain points = ElkUtil.createVectorChain(edge.getSections().get(0));
    StringJoiner path = new StringJoiner(" ", "M", "");
    points.forEach(point -> path.add(number(point.x) + "," + number(point.y)));
    String stroke =
        switch (line.stroke()) {
          case NORMAL -> "";
          case DASHED -> DASHES;
          case DOTTED -> " stroke-dasharray=\"1.5 3\"";
          case THICK -> " stroke-width=\"3\"";
        };
    put("<path d=\"%s\" fill=\"none\" stroke=\"%s\"%s/>", path, ink, stroke);
    KVector tip = points.getLast();
    KVector back = points.get(points.size() - 2).clone().sub(tip).normalize().scale(RADIUS);
    if (line.head() == Head.CIRCLE) {
      put(
          "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"#fff\" stroke=\"%s\"/>",
          tip.x + back.x, tip.y + back.y, RADIUS, ink);
    } else if (line.head() == Head.ARROW) {
      put(
          "<path d=\"M%s %sl%s %s %s %sz\" fill=\"%s\"/>",
          tip.x, tip.y, 2.5 * back.x - back.y, 2.5 * back.y + back.x, 2 * back.y, -2 * back.x, ink);
    }
    for (ElkShape label : edge.getLabels()) {
      caption(line.caption(), label, ink);
    }
    put("</g>");
  }

  /** Opens the group of one box or line, and gives the colour to draw it in. */
  private String begin(String kind, Caption caption) throws IOException {
    Severity severity = caption.severity();
    put("<g class=\"%s\">", severity == null ? kind : kind + " failing " + severity);
    if (!caption.hint().isEmpty()) {
      put(
          "<title>%s</title>",
          caption.hint().stream().map(PlainText::inMarkup).collect(Collectors.joining("\n")));
    }
    return severity == null ? INK : severity == Severity.ERROR ? "#b4232c" : "#8a5a00";
  }

  private static String fill(Box box) {
    Severity severity = box.caption().severity();
    if (severity != null) {
      return severity == Severity.ERROR ? "#ffe9e7" : "#fff4d6";
    }
    return box.shape() == Shape.ENTITY ? "#eaf1fb" : "#fff";
  }

  private void caption(Caption caption, ElkShape place, String ink) throws IOException {
    double top =
        place.getY() + (place.getHeight() - DiagramLayout.LINE_HEIGHT * caption.lines().size()) / 2;
    for (String line : caption.lines()) {
      text(place.getX() + place.getWidth() / 2, top, ink, "", line);
      top += DiagramLayout.LINE_HEIGHT;
    }
  }

  private void text(double x, double top, String ink, String attributes, String text)
      throws IOException {
    put(
        "<text x=\"%s\" y=\"%s\" fill=\"%s\"%s>%s</text>",
        x, top + BASELINE, ink, attributes, PlainText.inMarkup(text));
  }

  private void put(String template, Object... values) throws IOException {
    Object[] texts =
        Arrays.stream(values)
            .map(value -> value instanceof Double real ? number(real) : value)
            .toArray(Object[]::new);
    out.write(template.formatted(texts) + "\n");
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }
}
