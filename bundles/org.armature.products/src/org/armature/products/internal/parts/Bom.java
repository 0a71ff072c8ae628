package org.armature.products.internal.parts;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.contents.PartsList;
import org.armature.products.ProductLabel;
import org.armature.products.internal.UsedQuantity;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** The parts list of an assembly. Its time and its size are linear in the number of usages. */
public final class Bom implements PartsList {
  /** How many rows the repeats of shared subassemblies may add, before each is listed only once. */
  private static final int MOST_REPEATED_ROWS = 20_000;

  private static final int MOST_NAMED = 8;

  private final PartGraph graph;
  private final List<Part> topDown;
  private final List<Part> roots;
  private final Map<Part, List<Line>> lines = new HashMap<>();
  private final List<String> errors;

  /** The usages of one component in one assembly, added up. */
  private record Line(Part child, Tally.Sum sum) {}

  private record Step(Line line, int level) {}

  public Bom(PartGraph graph) {
    this.graph = graph;
    topDown = graph.topDown();
    roots = listedRoots();
    errors = new ArrayList<>(graph.errors());
    if (hasCycle()) {
      errors.add(cycle());
    }
  }

  private boolean hasCycle() {
    return topDown.size() < graph.parts().size();
  }

  /**
   * Beside the assemblies, a file may hold stock, documents, and other versions of their parts or
   * suppliers' numbers for them.
   */
  private List<Part> listedRoots() {
    List<Part> all = graph.roots().stream().filter(part -> !part.stock).toList();
    Set<Part> single =
        all.stream().filter(part -> part.usages.isEmpty()).collect(Collectors.toSet());
    Set<Instance> inAssemblies = new HashSet<>();
    Set<Instance> ofStock = new HashSet<>();
    for (Part part : graph.parts()) {
      if (part.stock) {
        ofStock.add(part.product());
      } else if (!single.contains(part) || part.twin != null && !single.contains(part.twin)) {
        inAssemblies.add(part.product());
      }
    }
    Map<Instance, Part> byVersion = new HashMap<>();
    for (Part part : all) {
      boolean made = part.facts.stream().anyMatch(fact -> fact.kind() == Fact.Kind.STOCK);
      boolean other =
          inAssemblies.contains(part.product())
              || ofStock.contains(part.product()) && !made
              || part.supplied && single.contains(part.twin);
      if (single.contains(part) && part.isPhysical() && !other) {
        byVersion.merge(
            part.version(),
            part,
            (first, later) ->
                first.unit.symbol() == null && later.unit.symbol() != null ? later : first);
      }
    }
    return all.stream()
        .filter(part -> !single.contains(part) || byVersion.get(part.version()) == part)
        .toList();
  }

  /** Every part that is left over has an assembly that is too, so going up must come round. */
  private String cycle() {
    Set<Part> sound = new HashSet<>(topDown);
    Map<Part, Part> above = new LinkedHashMap<>();
    for (Part part : graph.parts()) {
      for (Usage usage : sound.contains(part) ? List.<Usage>of() : part.usages) {
        above.putIfAbsent(usage.child(), part);
      }
    }
    Set<Part> climbed = new LinkedHashSet<>();
    Part start = above.keySet().iterator().next();
    while (climbed.add(start)) {
      start = Objects.requireNonNull(above.get(start));
    }
    List<Part> ring = new ArrayList<>(climbed);
    ring.subList(0, ring.indexOf(start)).clear();
    ring.add(start);
    Collections.reverse(ring);
    String where =
        start.usages.stream()
            .filter(usage -> usage.child() == ring.get(1))
            .findFirst()
            .orElseThrow()
            .where();
    String path =
        ring.stream()
            .limit(MOST_NAMED)
            .map(part -> part.label().shortName())
            .collect(Collectors.joining(" -> "));
    return where
        + ": the assembly has a cycle, so it has no parts list: "
        + path
        + (ring.size() > MOST_NAMED ? " -> ..." : "");
  }

  private List<Line> linesOf(Part assembly) {
    return lines.computeIfAbsent(
        assembly,
        key -> {
          Map<Part, Tally> tallies = new LinkedHashMap<>();
          key.usages.forEach(
              usage ->
                  tallies
                      .computeIfAbsent(usage.child(), child -> new Tally())
                      .add(usage, BigDecimal.ONE));
          List<Line> found = new ArrayList<>(tallies.size());
          tallies.forEach(
              (child, tally) -> tally.sums().forEach(sum -> found.add(new Line(child, sum))));
          return found;
        });
  }

  /** Whether writing out each subassembly wherever it is used gives a list of a sane length. */
  private boolean canRepeat() {
    Map<Part, Double> appearances = new HashMap<>();
    double repeats = 0;
    for (Part part : topDown) {
      double times = appearances.getOrDefault(part, 1.0);
      for (Line line : linesOf(part)) {
        appearances.merge(line.child, times, Double::sum);
        repeats += times - 1;
      }
    }
    return repeats <= MOST_REPEATED_ROWS;
  }

  private static Usage top(Part root) {
    return new Usage(root, UsedQuantity.ONE, null, null, null, false, "");
  }

  @Override
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    boolean repeat = canRepeat();
    Set<Part> listed = new HashSet<>();
    Deque<Step> open = new ArrayDeque<>();
    for (Part root : hasCycle() ? List.<Part>of() : roots) {
      open.add(new Step(new Line(root, Tally.of(List.of(top(root))).sums().iterator().next()), 0));
    }
    while (!open.isEmpty()) {
      Step step = open.pop();
      List<Line> below = linesOf(step.line.child);
      boolean above = !repeat && !below.isEmpty() && !listed.add(step.line.child);
      rows.add(
          new BomRow(
              step.line.child,
              step.level,
              step.line.sum.quantity(),
              step.line.sum.designators(),
              above));
      for (int i = above ? -1 : below.size() - 1; i >= 0; i--) {
        open.push(new Step(below.get(i), step.level + 1));
      }
    }
    return rows;
  }

  @Override
  public List<Row> totals() {
    return List.copyOf(totalRows());
  }

  /** The views of one version make one row, and a view within another is no further piece. */
  public List<BomRow> totalRows() {
    record Total(Part part, Tally tally) {}
    Map<Part, Tally> counts = new HashMap<>();
    Map<Part, Integer> levels = new HashMap<>();
    Map<Object, Total> totals = new LinkedHashMap<>();
    Map<Part, Object> keys = rowKeys();
    for (Part root : hasCycle() ? List.<Part>of() : roots) {
      if (totals.putIfAbsent(keys.get(root), new Total(root, Tally.of(List.of(top(root)))))
          == null) {
        counts.put(root, Tally.of(List.of(top(root))));
      }
    }
    for (Part part : hasCycle() ? List.<Part>of() : topDown) {
      Tally count = counts.remove(part);
      BigDecimal times = count == null ? null : count.multiplier();
      for (Usage usage : count == null ? List.<Usage>of() : part.usages) {
        Part child = usage.child();
        counts.computeIfAbsent(child, key -> new Tally()).add(usage, times);
        levels.merge(child, levels.getOrDefault(part, 0) + 1, Math::max);
        if (!Objects.equals(keys.get(child), keys.get(part))) {
          totals
              .computeIfAbsent(keys.get(child), key -> new Total(child, new Tally()))
              .tally
              .add(usage, times);
        }
      }
    }
    List<BomRow> rows = new ArrayList<>();
    for (Total total : totals.values()) {
      for (Tally.Sum sum : total.tally.sums()) {
        rows.add(
            new BomRow(
                total.part,
                levels.getOrDefault(total.part, 0),
                sum.quantity(),
                sum.designators(),
                false));
      }
    }
    return rows;
  }

  /** Within a file the instances tell parts apart. Between files only their numbers can. */
  private Map<Part, Object> rowKeys() {
    Map<List<@Nullable String>, Part> firsts = new HashMap<>();
    Map<Part, Object> keys = new HashMap<>();
    for (Part part : graph.parts()) {
      ProductLabel label = part.label();
      boolean numbered = label.id() != null && !label.hasNamesake() && label.file() == null;
      Part first =
          numbered
              ? firsts.computeIfAbsent(
                  Arrays.asList(label.id(), label.name(), label.version()), key -> part)
              : part;
      keys.put(part, (first.file().equals(part.file()) ? part : first).version());
    }
    return keys;
  }

  @Override
  public List<String> errors() {
    return errors;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(graph.notes());
    Set<Instance> versions = new HashSet<>();
    for (Part root : roots) {
      if (!versions.add(root.version())) {
        notes.add(
            root.file()
                + ": "
                + root.label().title()
                + " has several views with components, and the totals count only the first.");
      }
    }
    return notes.stream().distinct().toList();
  }
}
