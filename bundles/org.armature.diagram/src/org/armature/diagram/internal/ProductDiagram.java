package org.armature.diagram.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.diagram.Focus;
import org.armature.diagram.internal.Drawing.Box;
import org.armature.diagram.internal.Drawing.Caption;
import org.armature.diagram.internal.Drawing.Head;
import org.armature.diagram.internal.Drawing.Shape;
import org.armature.diagram.internal.Drawing.Stroke;
import org.armature.products.FindingIndex;
import org.armature.products.ProductFile;
import org.armature.products.ProductGraph;
import org.armature.products.ProductGraph.Edge;
import org.armature.products.ProductLabel;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** Draws a file's products and the links between them, and marks those that have findings. */
public final class ProductDiagram {
  private static final int MOST_BOXES = 300;
  private static final int MOST_LINES = 500;
  private static final int MOST_RULES = 3;
  private static final int MOST_MESSAGES = 10;

  /** A note on one line would make the picture as wide as itself. */
  private static final Pattern NOTE_LINE = Pattern.compile("\\S.{0,99}(?=\\s|$)|\\S+");

  private final Drawing drawing;
  private final ProductGraph graph;
  private final FindingIndex failing;
  private final Map<Instance, Box> boxes = new LinkedHashMap<>();
  private final Set<Finding> marked = Collections.newSetFromMap(new IdentityHashMap<>());

  private ProductDiagram(String title, ProductFile products, List<Finding> findings) {
    drawing = new Drawing(title);
    graph = new ProductGraph(products);
    failing = new FindingIndex(findings);
  }

  /**
   * Draws everything, or what a root is made of. Of a graph too large to read it draws what fails
   * and what is nearest the top.
   *
   * @param focus its root is a product's id or name, or the name of a product, version or view in
   *     the file
   * @throws InputException if nothing has the root's name
   */
  public static Drawing of(String file, ProductFile products, List<Finding> findings, Focus focus)
      throws InputException {
    String root = focus.root();
    ProductDiagram maker =
        new ProductDiagram(root == null ? file : file + ", from " + root, products, findings);
    ProductGraph graph = maker.graph;
    List<Instance> starts = root == null ? maker.tops() : maker.named(root, file);
    maker.drawBoxes(Focus.around(starts, focus.depthOr(Integer.MAX_VALUE), graph::successors));
    maker.drawLines();
    List<String> notes = graph.notes();
    notes.stream()
        .flatMap(note -> NOTE_LINE.matcher(note).results())
        .forEach(line -> maker.drawing.note(line.group().strip()));
    if (graph.nodes().isEmpty() && notes.isEmpty()) {
      maker.drawing.note("The file has no products.");
    }
    int unmarked = findings.size() - maker.marked.size();
    if (unmarked > 0) {
      String share = unmarked + " of " + findings.size();
      maker.drawing.note("Findings on what is not drawn: " + share + "; validate lists them.");
    }
    return maker.drawing;
  }

  /**
   * Nodes from which every other can be reached: those that nothing uses, and one of each cycle.
   */
  private List<Instance> tops() {
    Set<Instance> used = new HashSet<>();
    graph.nodes().forEach(node -> used.addAll(graph.successors(node)));
    // The unused come first, so a used node is a top only if none of them leads to it.
    List<Instance> candidates = new ArrayList<>(graph.nodes());
    candidates.sort(Comparator.comparing(used::contains));
    List<Instance> tops = new ArrayList<>();
    Set<Instance> reached = new HashSet<>();
    for (Instance node : candidates) {
      if (!reached.contains(node)) {
        tops.add(node);
        reached.addAll(
            Focus.around(
                List.of(node),
                Integer.MAX_VALUE,
                each -> reached.contains(each) ? List.of() : graph.successors(each)));
      }
    }
    return tops;
  }

  private List<Instance> named(String root, String file) throws InputException {
    for (Predicate<String> test :
        List.<Predicate<String>>of(root::equals, root::equalsIgnoreCase)) {
      List<Instance> found =
          graph.nodes().stream().filter(node -> names(node).anyMatch(test)).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    String hint = Names.suggestion(root, graph.nodes().stream().flatMap(this::names).toList());
    throw new InputException(file + ": no product, version or view is named " + root + hint);
  }

  private Stream<String> names(Instance node) {
    ProductLabel label = graph.label(node);
    return Stream.concat(
            Stream.of(label.id(), label.name()), label.instances().stream().map(Instance::name))
        .filter(Objects::nonNull);
  }

  private void drawBoxes(Set<Instance> wanted) {
    Set<Instance> chosen = wanted;
    if (wanted.size() > MOST_BOXES) {
      chosen =
          Stream.concat(
                  wanted.stream()
                      .flatMap(this::failingAt)
                      .filter(wanted::contains)
                      .distinct()
                      .limit(MOST_BOXES / 2),
                  wanted.stream())
              .distinct()
              .limit(MOST_BOXES)
              .collect(Collectors.toCollection(LinkedHashSet::new));
      drawing.noteExcess(String.valueOf(MOST_BOXES), wanted.size(), "boxes");
    }
    for (Instance node : chosen) {
      Set<Instance> hidden = new HashSet<>(graph.successors(node));
      hidden.removeIf(chosen::contains);
      List<String> lines = graph.describe(node);
      if (!hidden.isEmpty()) {
        lines.add("(+" + hidden.size() + " not drawn)");
      }
      Shape shape = graph.isHeldElsewhere(node) ? Shape.REFERENCE : Shape.ENTITY;
      boxes.put(node, drawing.box(shape, caption(lines, graph.label(node).instances())));
    }
  }

  /** The node if it fails, and both ends of each of its edges that does. */
  private Stream<Instance> failingAt(Instance node) {
    Stream<Instance> ends =
        graph.edgesAt(node).stream()
            .filter(this::fails)
            .flatMap(edge -> Stream.of(edge.from(), edge.to()))
            .filter(Objects::nonNull);
    return failing.on(graph.label(node).instances()).isEmpty()
        ? ends
        : Stream.concat(Stream.of(node), ends);
  }

  private boolean fails(Edge edge) {
    return !failing.on(edge.relationships()).isEmpty();
  }

  private void drawLines() {
    List<Edge> edges =
        boxes.keySet().stream()
            .flatMap(node -> graph.edgesAt(node).stream())
            .filter(edge -> edge.to() == null || boxes.containsKey(edge.to()))
            .toList();
    if (edges.size() > MOST_LINES) {
      drawing.noteExcess(String.valueOf(MOST_LINES), edges.size(), "lines");
      edges =
          Stream.concat(
                  edges.stream().filter(this::fails), edges.stream().filter(edge -> !fails(edge)))
              .limit(MOST_LINES)
              .toList();
    }
    for (Edge edge : edges) {
      drawing.line(
          end(edge.from()),
          end(edge.to()),
          switch (edge.kind()) {
            case ASSEMBLY -> Stroke.NORMAL;
            case BETWEEN_VIEWS -> Stroke.DASHED;
            case BETWEEN_VERSIONS -> Stroke.DOTTED;
          },
          Head.ARROW,
          caption(List.of(edge.label()), edge.relationships()));
    }
  }

  private Box end(@Nullable Instance node) {
    Box box = boxes.get(node);
    return box != null ? box : drawing.box(Shape.REFERENCE, Caption.of("(unknown)"));
  }

  /** Names the rules that fail, so that the mark does not rest on colour alone. */
  private Caption caption(List<String> words, List<Instance> instances) {
    List<Finding> findings = failing.on(instances);
    marked.addAll(findings);
    List<String> lines = new ArrayList<>(words);
    findings.stream()
        .map(finding -> finding.severity() + ": " + finding.rule())
        .distinct()
        .sorted()
        .limit(MOST_RULES)
        .forEach(lines::add);
    List<String> hint = new ArrayList<>();
    if (!instances.isEmpty()) {
      hint.add(
          instances.stream()
              .limit(MOST_MESSAGES)
              .map(Instance::toString)
              .collect(
                  Collectors.joining(", ", "", instances.size() > MOST_MESSAGES ? ", ..." : "")));
    }
    findings.stream().limit(MOST_MESSAGES).map(Finding::toString).forEach(hint::add);
    return new Caption(lines, hint, FindingIndex.worst(findings));
  }
}
