package org.armature.check.internal.product;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.armature.check.CheckRule;
import org.armature.check.internal.Content;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.step.PartView;
import org.armature.step.ShapeUnits;
import org.armature.step.StatedProperty;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.shape.BoundingBox;
import org.armature.step.shape.Meshes;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Checks that what is stated of a part could be true of its geometry. */
public final class PartPropertiesCheck implements ExchangeCheck {
  static final CheckRule FIT =
      CheckRule.error(
          "properties-outside-shape",
          "A part's stated volume is above zero and fits in the box around its solids, and its stated centroid lies in that box. Otherwise the geometry, its unit or the value has changed since the sender measured it. A volume of exactly zero was never measured, and is a warning.",
          "Compare the part's size with the sender's, and ask for a fresh export.");

  /** Covers the bulge of an edge between the points at which it is known. */
  private static final double MARGIN = 0.03;

  @Override
  public List<CheckRule> rules() {
    return List.of(FIT);
  }

  @Override
  public void check(Inspection file) {
    Map<PartView, Optional<BoundingBox>> boxes = new HashMap<>();

    Set<PartView> reported = new HashSet<>();
    // A volume of zero means that nothing was measured, and so accounts for the centroid too.
    List<StatedProperty> volumesFirst =
        file.properties().stream().sorted(Comparator.comparing(each -> !each.isVolume())).toList();
    for (StatedProperty property : volumesFirst) {
      PartView view = file.assembly().view(property.part());
      if (view == null
          || !view.children().isEmpty()
          || !file.holds(view, Content.BODIES)
          || reported.contains(view)
          || !property.isVolume() && !property.isCentroid()) {
        continue;
      }
      BoundingBox box = boxes.computeIfAbsent(view, key -> box(key, file)).orElse(null);
      Vector3 centroid = property.millimetres();
      double volume = property.cubicMillimetres();
      if (box == null || unitsAreWrong(file) || centroid == null && Double.isNaN(volume)) {
        file.unchecked(FIT, "values with no sound unit, or of a part whose extent is not known");
        continue;
      }
      file.checked("validation property", 1);
      String fault = centroid == null ? volumeFault(volume, box) : centroidFault(centroid, box);
      if (fault != null) {
        reported.add(view);
        file.blame(FIT, view.instance());
        file.report(
            FIT,
            volume == 0 ? Severity.WARNING : Severity.ERROR,
            property.item(),
            suspects(property, view, file),
            "the sender of "
                + view
                + " states "
                + fault
                + (volume == 0
                    ? ", so a receiver that compares it will raise an alarm"
                    : ", so its size, its unit or that value is wrong"));
      }
    }
  }

  /** The units of the value and of the shape, which other parts may share. */
  private static List<StepInstance> suspects(
      StatedProperty property, PartView view, Inspection file) {
    List<StepInstance> units = new ArrayList<>(file.units(property.representation()).lengths());
    view.shapes().forEach(shape -> units.addAll(file.units(shape).lengths()));
    units.add(property.item().ref("unit_component"));
    units.removeIf(unit -> !unit.exists());
    return units;
  }

  /** No value would agree then, and the unit has been reported. */
  static boolean unitsAreWrong(Inspection file) {
    return file.hasReported(UnitDefinitionCheck.FACTOR.id())
        || file.hasReported(ContextUnitsCheck.AMBIGUOUS.id());
  }

  private static @Nullable String volumeFault(double volume, BoundingBox box) {
    String stated = "a volume of " + ShapeUnits.rounded(volume) + " mm\u00b3";
    if (volume > box.volume() * (1 + 5 * MARGIN)) {
      return stated + ", but it fits in a box of " + ShapeUnits.rounded(box.volume()) + " mm\u00b3";
    }
    return volume > 0 ? null : stated;
  }

  private static @Nullable String centroidFault(Vector3 centroid, BoundingBox box) {
    return box.distance(centroid) <= MARGIN * box.diagonal()
        ? null
        : "a centroid at "
            + ShapeUnits.rounded(centroid)
            + " mm, which is "
            + ShapeUnits.rounded(box.distance(centroid))
            + " mm outside it";
  }

  /** In millimetres. */
  private static Optional<BoundingBox> box(PartView view, Inspection file) {
    BoundingBox.Builder all = new BoundingBox.Builder();
    for (StepInstance shape : view.representations()) {
      double scale = file.units(shape).millimetres();
      for (Optional<BoundingBox> box : file.sizes().boxes(shape)) {
        if (box.isEmpty() || Double.isNaN(scale)) {
          return Optional.empty();
        }
        all.add(box.get().low().times(scale));
        all.add(box.get().high().times(scale));
      }
      List<Vector3> corners = Meshes.points(shape.refs("items"));
      if (!corners.isEmpty() && Double.isNaN(scale)) {
        return Optional.empty();
      }
      corners.forEach(point -> all.add(point.times(scale)));
      if (shape.refs("items").stream()
          .anyMatch(item -> item.is("solid_model") && !item.is("manifold_solid_brep"))) {
        return Optional.empty();
      }
    }
    return view.hasMovedGeometry() ? Optional.empty() : Optional.ofNullable(all.build());
  }
}
