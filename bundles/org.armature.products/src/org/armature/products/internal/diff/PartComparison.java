package org.armature.products.internal.diff;

import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.armature.contents.Differences.Subject;
import org.armature.products.internal.parts.Part;
import org.armature.schema.Phrases;
import org.armature.step.ShapeUnits;
import org.armature.step.shape.BoundingBox;
import org.armature.step.shape.ShapeFingerprint;
import org.jspecify.annotations.Nullable;

/** The lengths of one part in the two files, and what its unit has to do with their changes. */
final class PartComparison {
  /** In millimetres. A file may state no uncertainty, or a finer one than its digits hold. */
  private static final double LEAST_NOISE = 1e-6;

  final Part old;
  final Part now;

  /** How many times as large the new unit is. */
  private final double ratio;

  PartComparison(Part old, Part now) {
    this.old = old;
    this.now = now;
    ratio = now.unit().millimetres() / old.unit().millimetres();
  }

  static double noise(Part part) {
    return Math.max(LEAST_NOISE, part.unit().noise());
  }

  double noise() {
    return Math.max(noise(old), noise(now));
  }

  double ratio() {
    return ratio;
  }

  /** Whether the size of the unit differs. A part with no shape on one side has none to compare. */
  boolean hasOtherUnit() {
    return Math.abs(ratio - 1) > 1e-9 && hasUnitOrShape(old) && hasUnitOrShape(now);
  }

  private static boolean hasUnitOrShape(Part part) {
    return part.unit().symbol() != null || part.shape() != null && !part.shape().isEmpty();
  }

  boolean hasSameShape() {
    return matches(1, hasOtherUnit() ? Double.NaN : noise() / now.unit().millimetres());
  }

  /** Whether the shape is written with the same numbers, in whatever unit. */
  boolean hasSameNumbers() {
    return matches(ratio, noise() / now.unit().millimetres());
  }

  private boolean matches(double scale, double parameterNoise) {
    ShapeFingerprint one = old.shape();
    ShapeFingerprint other = now.shape();
    return one == null || other == null || one.matches(other, scale, noise(), parameterNoise);
  }

  /** Whether it has a length by which a conversion can be told from a change of the unit alone. */
  boolean hasSize() {
    return old.shape() != null && old.shape().hasSize()
        || old.usages().stream()
            .anyMatch(
                usage -> usage.motion() != null && usage.motion().origin().length() > noise());
  }

  void reportShape(Changes changes) {
    ShapeFingerprint one = Objects.requireNonNull(old.shape());
    ShapeFingerprint other = Objects.requireNonNull(now.shape());
    String oldBox = box(one);
    String newBox = box(other);
    String oldShape = one.isEmpty() ? null : describe(one, oldBox);
    String newShape = other.isEmpty() ? null : describe(other, newBox);
    if (oldShape == null || newShape == null) {
      changes.add(
          Subject.SHAPE,
          now,
          oldShape,
          newShape,
          Objects.requireNonNullElse(oldShape, Objects.toString(newShape)));
      return;
    }
    StringJoiner differences = new StringJoiner("; ");
    differences.setEmptyValue(
        "the geometry differs, though the faces are of the same kinds and the bounding box is the same");
    Set<String> kinds = new TreeSet<>(one.counts().keySet());
    kinds.addAll(other.counts().keySet());
    for (String kind : kinds) {
      int before = one.counts().getOrDefault(kind, 0);
      int after = other.counts().getOrDefault(kind, 0);
      if (before != after) {
        differences.add(kind + "s " + Changes.arrow(before, after));
      }
    }
    if (!Objects.equals(oldBox, newBox)) {
      differences.add("bounding box " + Changes.arrow(oldBox, newBox));
    }
    changes.add(Subject.SHAPE, now, oldShape, newShape, differences.toString());
  }

  /** Its faces and its box, which outlast a new export; null if it has no box. */
  static @Nullable String describeShape(Part part) {
    ShapeFingerprint shape = part.shape();
    String box = shape == null ? null : box(shape);
    return shape == null || box == null ? null : describe(shape, box);
  }

  private static String describe(ShapeFingerprint shape, @Nullable String box) {
    StringJoiner words = new StringJoiner(", ").setEmptyValue("no faces");
    shape.counts().forEach((kind, count) -> words.add(Phrases.count(count, kind)));
    return words + (box == null ? "" : "; bounding box " + box);
  }

  private static @Nullable String box(ShapeFingerprint shape) {
    BoundingBox box = shape.box();
    return box == null
        ? null
        : ShapeUnits.rounded(box.low()) + " to " + ShapeUnits.rounded(box.high()) + " mm";
  }
}
