package org.armature.testing;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.armature.diagram.Diagram;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What an SVG diagram shows, read back from its geometry. */
public final class Picture {
  private final Element root;
  private final Map<Element, Rectangle2D> boxes = new LinkedHashMap<>();
  private final List<Element> lines = new ArrayList<>();

  public Picture(String svg) throws Exception {
    root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
            .getDocumentElement();
    for (Element group : all(root, "g")) {
      if (group.getAttribute("class").startsWith("line")) {
        lines.add(group);
      } else if (group.hasAttribute("class")) {
        double[] bounds =
            Stream.of("x", "y", "width", "height")
                .map(all(group, "rect").get(0)::getAttribute)
                .mapToDouble(Double::parseDouble)
                .toArray();
        boxes.put(group, new Rectangle2D.Double(bounds[0], bounds[1], bounds[2], bounds[3]));
      }
    }
  }

  public static Picture of(Diagram diagram) throws Exception {
    return new Picture(svg(diagram));
  }

  public static String svg(Diagram diagram) throws IOException {
    StringWriter out = new StringWriter();
    diagram.writeSvg(out);
    return out.toString();
  }

  /** The first line of each box whose class holds the word. */
  public List<String> boxes(String kind) {
    return boxes.keySet().stream()
        .filter(box -> box.getAttribute("class").contains(kind))
        .map(Picture::name)
        .toList();
  }

  /** Each line as {@code from -label-> to}, by the boxes that its ends touch; thick ones with =. */
  public List<String> lines() {
    List<String> described = new ArrayList<>();
    for (Element line : lines) {
      Element path = all(line, "path").get(0);
      String[] points = path.getAttribute("d").substring(1).split(" ");
      String stroke =
          path.hasAttribute("stroke-width")
              ? "="
              : path.hasAttribute("stroke-dasharray") ? "." : "-";
      String label =
          all(line, "text").stream().map(Element::getTextContent).collect(Collectors.joining("|"));
      described.add(
          boxAt(points[0])
              + " "
              + stroke
              + label
              + stroke
              + "> "
              + boxAt(points[points.length - 1]));
    }
    return described;
  }

  public boolean hasOverlaps() {
    return boxes.values().stream()
        .anyMatch(
            one ->
                boxes.values().stream().anyMatch(other -> one != other && one.intersects(other)));
  }

  public Set<String> elementNames() {
    return all(root, "*").stream().map(Element::getTagName).collect(Collectors.toSet());
  }

  private String boxAt(String point) {
    String[] place = point.split(",");
    return boxes.entrySet().stream()
        .filter(
            box ->
                box.getValue()
                    .intersects(
                        Double.parseDouble(place[0]) - 1, Double.parseDouble(place[1]) - 1, 2, 2))
        .map(box -> name(box.getKey()))
        .findFirst()
        .orElseThrow();
  }

  private static String name(Element box) {
    return all(box, "text").get(0).getTextContent();
  }

  private static List<Element> all(Element parent, String name) {
    NodeList found = parent.getElementsByTagName(name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
