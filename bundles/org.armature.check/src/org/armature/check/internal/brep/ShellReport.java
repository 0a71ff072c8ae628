package org.armature.check.internal.brep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.check.internal.Inspection;
import org.armature.schema.data.Values;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.shape.BoundingBox;
import org.armature.step.shape.BrepEdge;
import org.armature.step.shape.BrepFace;
import org.armature.step.shape.BrepShell;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** One shell under check: its tolerances, and how findings speak of it. */
final class ShellReport {
  /** The gap that modellers leave and receivers close, unless the shell is very small or large. */
  private static final double USUAL_MILLIMETRES = 0.01;

  private static final double LEAST_SHARE = 2e-4;
  private static final double MOST_SHARE = 2e-3;

  /** Real files pass their stated uncertainty by a little. */
  private static final double USUAL_UNCERTAINTIES = 2;

  /** A gap of this many tolerances is more than a receiver can close. */
  private static final double HARMFUL = 5;

  /** More than the points and directions of any but the largest face. */
  private static final int MOST_SUSPECTS = 2000;

  private final Inspection file;
  private final BrepShell shell;
  private final ShapeUnits units;
  private final double size;
  private final double tolerance;

  ShellReport(Inspection file, StepInstance instance, StepInstance representation) {
    this.file = file;
    units = file.units(representation);
    shell = new BrepShell(instance, file.radians(representation));
    BoundingBox box = shell.edgeBox();
    size = box == null ? 0 : box.diagonal();
    double uncertainty = units.uncertainty() < size ? units.uncertainty() : 0;
    double usual = USUAL_MILLIMETRES / (units.length() == null ? 1 : units.millimetres());
    tolerance =
        Math.max(
            Math.max(LEAST_SHARE * size, Math.min(MOST_SHARE * size, usual)),
            USUAL_UNCERTAINTIES * uncertainty);
  }

  Inspection file() {
    return file;
  }

  BrepShell shell() {
    return shell;
  }

  /** The diagonal of the box around its edges. */
  double size() {
    return size;
  }

  /** The largest gap that is no finding. */
  double tolerance() {
    return tolerance;
  }

  /**
   * What an edge or a face is built from. Files that write each point and direction only once share
   * these among their solids.
   */
  Set<StepInstance> suspects(StepInstance item) {
    Set<StepInstance> found = new LinkedHashSet<>(List.of(item));
    Deque<StepInstance> open = new ArrayDeque<>(found);
    while (!open.isEmpty() && found.size() < MOST_SUSPECTS) {
      StepInstance next = open.remove();
      if (next.is("conical_surface")) {
        found.addAll(units.angles());
      }
      for (Object value : next.instance().values()) {
        Values.forEachReference(
            value,
            target -> {
              StepInstance part = file.step().instance(target);
              if (part.is("representation_item") && found.add(part)) {
                open.add(part);
              }
            });
      }
    }
    return found;
  }

  Severity severityOfGap(double gap) {
    return gap > HARMFUL * tolerance ? Severity.ERROR : Severity.WARNING;
  }

  boolean isClosed() {
    return shell.instance().is("closed_shell");
  }

  /** Which way a face points decides where a solid is, and only how a loose surface is lit. */
  Severity severityOfSense() {
    return isClosed() ? Severity.ERROR : Severity.WARNING;
  }

  /** Such as {@code the solid of W-1 "Wedge"}. */
  String subject() {
    return (isClosed() ? "the solid" : "the surface") + file.ofPart(shell.instance());
  }

  String show(double length) {
    return units.show(length);
  }

  /** For after a noun: where it is, or nothing if that is not known. */
  String near(@Nullable Vector3 point) {
    return point == null ? "" : " near " + units.show(point);
  }

  String near(BrepEdge edge) {
    Vector3[] points = edge.points();
    return near(points.length == 0 ? edge.start().point() : points[points.length / 2]);
  }

  String near(BrepFace face) {
    return face.loops().isEmpty() ? "" : near(face.loops().get(0).uses().get(0).edge());
  }
}
