package org.armature.products.internal.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.contents.Differences;
import org.armature.products.ProductLabel;
import org.armature.products.internal.parts.Part;
import org.armature.products.internal.parts.PartGraph;
import org.armature.products.internal.parts.Usage;
import org.armature.schema.Phrases;
import org.armature.schema.data.Instance;
import org.armature.step.ShapeUnits;
import org.armature.step.shape.BoundingBox;

/** The changes between the parts of two files. */
public final class Comparison implements Differences {
  private final PartGraph before;
  private final PartGraph after;
  private final PartMatching matching;
  private final Changes changes = new Changes();
  private final List<String> notes = new ArrayList<>();

  /** The old parts whose geometry has changed, in themselves or in a component. */
  private final Set<Part> reshaped = new HashSet<>();

  private int unreadablePlacements;

  public Comparison(PartGraph before, PartGraph after) {
    this.before = before;
    this.after = after;
    matching = new PartMatching(before, after);
    List<PartComparison> pairs = new ArrayList<>();
    for (Part old : bottomUp()) {
      Part now = matching.partner(old);
      if (now != null) {
        compareLabels(old, now);
        if (!old.isUnresolved() && !now.isUnresolved()) {
          pairs.add(new PartComparison(old, now));
        }
      }
    }
    boolean converted =
        pairs.stream()
            .anyMatch(pair -> pair.hasOtherUnit() && pair.hasSize() && !hasChangedUnit(pair));
    pairs.forEach(pair -> compareContent(pair, converted));
    reportSingles(before, true);
    reportSingles(after, false);
    Stream.of(before, after)
        .flatMap(graph -> graph.notes().stream())
        .distinct()
        .forEach(notes::add);
    if (converted) {
      notes.add("Some lengths are written in another unit, but are the same.");
    }
    if (unreadablePlacements > 0) {
      notes.add(
          Phrases.count(unreadablePlacements, "placement")
              + " cannot be read, and so not compared.");
    }
  }

  private Set<Part> bottomUp() {
    List<Part> order = new ArrayList<>(before.topDown());
    Collections.reverse(order);
    Set<Part> all = new LinkedHashSet<>(order);
    all.addAll(before.parts());
    return all;
  }

  private void compareLabels(Part old, Part now) {
    ProductLabel one = old.label();
    ProductLabel other = now.label();
    if (!Objects.equals(one.id(), other.id()) || !nameOf(one).equals(nameOf(other))) {
      changes.addOnce(
          old.product(),
          Subject.PART,
          now,
          title(one),
          title(other),
          Changes.arrow(title(one), title(other)));
    }
    if (!Objects.equals(one.version(), other.version())) {
      changes.addOnce(
          old.version(),
          Subject.VERSION,
          now,
          one.version(),
          other.version(),
          Changes.arrow(one.version(), other.version()));
    }
    // A part that has only moved into a file of its own, or out of one, is the same part.
    boolean moved =
        (one.file() == null || other.file() == null) && !old.isUnresolved() && !now.isUnresolved();
    if (!moved && !Objects.equals(one.file(), other.file())) {
      changes.add(
          Subject.PROPERTY,
          now,
          one.file(),
          other.file(),
          "external file: " + Changes.arrow(one.file(), other.file()));
    }
  }

  /** Many systems repeat the id where a product has no name. */
  private static String nameOf(ProductLabel label) {
    return Objects.toString(label.name(), Objects.toString(label.id(), ""));
  }

  /** Without the instance's number, which says nothing across files. */
  private static String title(ProductLabel label) {
    String name = nameOf(label);
    return name.equals(label.id())
        ? name
        : (Objects.toString(label.id(), "") + " \"" + name + "\"").strip();
  }

  /** Whether the lengths fit the old unit's numbers better than the old lengths. */
  private boolean hasChangedUnit(PartComparison pair) {
    if (pair.old.shape() != null && pair.old.shape().hasSize()) {
      return !pair.hasSameShape() && (pair.hasSameNumbers() || !isNearerAsConverted(pair));
    }
    return countUsageChanges(pair, pair.ratio()) < countUsageChanges(pair, 1);
  }

  /** For a shape that has changed as well as its unit. */
  private static boolean isNearerAsConverted(PartComparison pair) {
    BoundingBox one = pair.old.shape() == null ? null : pair.old.shape().box();
    BoundingBox other = pair.now.shape() == null ? null : pair.now.shape().box();
    if (one == null || other == null) {
      return true;
    }
    double growth = Math.log(other.diagonal() / one.diagonal());
    return Math.abs(growth) < Math.abs(growth - Math.log(pair.ratio()));
  }

  private int countUsageChanges(PartComparison pair, double scale) {
    Changes trial = new Changes();
    new UsageChanges(pair, matching, trial).report(scale);
    return trial.size();
  }

  /**
   * @param converted whether the file's lengths have been converted, which settles the case of a
   *     part that has none
   */
  private void compareContent(PartComparison pair, boolean converted) {
    int known = changes.size();
    boolean unitChanged =
        pair.hasOtherUnit() && (pair.hasSize() ? hasChangedUnit(pair) : !converted);
    if (unitChanged) {
      String old = pair.old.unit().symbol();
      String now = pair.now.unit().symbol();
      changes.add(
          Subject.UNIT,
          pair.now,
          old,
          now,
          Changes.arrow(old, now)
              + ", which makes its lengths "
              + ShapeUnits.rounded(pair.ratio())
              + " times as large");
    }
    boolean sameShape = pair.hasSameShape();
    if (!sameShape && !(unitChanged && pair.hasSameNumbers())) {
      pair.reportShape(changes);
    }
    UsageChanges usages = new UsageChanges(pair, matching, changes);
    usages.report(unitChanged ? pair.ratio() : 1);
    unreadablePlacements += usages.unreadable();
    boolean same =
        changes.size() == known
            && pair.old.usages().stream().noneMatch(usage -> reshaped.contains(usage.child()));
    boolean restated =
        new FactChanges(pair, matching, changes, sameShape && !unitChanged, unitChanged)
            .report(same);
    if (!same || restated) {
      reshaped.add(pair.old);
    }
  }

  /**
   * Reports the parts that only one file has. Those in a file that the other lacks may be in both.
   */
  private void reportSingles(PartGraph graph, boolean removed) {
    Set<Instance> kept = new HashSet<>();
    graph.parts().stream()
        .filter(part -> matching.partner(part) != null)
        .forEach(part -> kept.addAll(List.of(part.product(), part.version())));
    Set<Part> reached =
        graph.parts().stream()
            .filter(part -> part.file().equals(graph.file()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Deque<Part> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      Part part = open.remove();
      Part partner = matching.partner(part);
      if (partner == null) {
        reportSingle(part, kept, removed);
      }
      if (partner == null || !partner.isUnresolved()) {
        part.usages().stream().map(Usage::child).filter(reached::add).forEach(open::add);
      }
    }
  }

  private void reportSingle(Part part, Set<Instance> kept, boolean removed) {
    ProductLabel label = part.label();
    Instance about = part.product();
    Subject subject = Subject.PART;
    String what = title(label);
    if (kept.contains(part.version())) {
      about = label.instance();
      what = "view " + label.view();
    } else if (kept.contains(about)) {
      about = part.version();
      subject = Subject.VERSION;
      what = Objects.toString(label.version(), "(no id)");
    }
    changes.addOnce(about, subject, part, removed ? what : null, removed ? null : what, what);
  }

  @Override
  public List<Change> changes() {
    return changes.sorted();
  }

  @Override
  public List<String> errors() {
    return Stream.of(before, after).flatMap(graph -> graph.errors().stream()).distinct().toList();
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
