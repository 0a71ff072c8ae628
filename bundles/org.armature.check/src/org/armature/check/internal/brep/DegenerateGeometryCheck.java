package org.armature.check.internal.brep;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.check.internal.Representations;
import org.armature.schema.data.Values;
import org.armature.step.Frame;
import org.armature.step.ShapeUnits;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.shape.Knots;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Finds axes, sizes and B-splines from which no geometry can be built. */
public final class DegenerateGeometryCheck implements ExchangeCheck {
  private static final CheckRule AXIS =
      CheckRule.error(
          "geometry-degenerate-axis",
          "A direction has a length, and the two directions of a placement are not parallel. Otherwise no frame can be built, and receivers drop what stands on it or turn it as they please.",
          "Correct the direction, or export the part again.");
  private static final CheckRule SIZE =
      CheckRule.error(
          "geometry-degenerate-size",
          "A radius is above zero, and the half angle of a cone lies between zero and a right angle. Otherwise receivers drop the edge or the face.",
          "Remove the collapsed feature in the sending system, and export the part again.");
  private static final CheckRule SPLINE =
      CheckRule.error(
          "geometry-b-spline",
          "The knots of a B-spline rise, their number fits its degree and its control points, and each point has a weight above zero. Otherwise receivers drop the edge or the face. For a curve in the parameters of a surface, which receivers can work out again, this is a warning.",
          "Export the part again, or rebuild the feature in the sending system.");

  private static final Map<String, List<String>> SIZES =
      Map.of(
          "circle", List.of("radius"),
          "ellipse", List.of("semi_axis_1", "semi_axis_2"),
          "hyperbola", List.of("semi_axis", "semi_imag_axis"),
          "cylindrical_surface", List.of("radius"),
          "spherical_surface", List.of("radius"),
          "toroidal_surface", List.of("minor_radius"));

  @Override
  public List<CheckRule> rules() {
    return List.of(AXIS, SIZE, SPLINE);
  }

  @Override
  public void check(Inspection file) {
    StepFile step = file.step();
    step.all("direction").forEach(direction -> checkDirection(direction, file));
    step.all("axis2_placement_3d").forEach(placement -> checkPlacement(placement, file));
    SIZES.forEach(
        (entity, attributes) -> {
          for (StepInstance item : step.all(entity)) {
            attributes.forEach(name -> requireSize(item, name, !(item.number(name) <= 0), file));
          }
        });
    for (StepInstance torus : step.all("toroidal_surface")) {
      // A negative one is how some systems write the inner sheet of a torus that crosses its axis.
      double major = torus.number("major_radius");
      requireSize(
          torus, "major_radius", !(major == 0 || -major > torus.number("minor_radius")), file);
    }
    for (StepInstance parabola : step.all("parabola")) {
      requireSize(parabola, "focal_dist", parabola.number("focal_dist") != 0, file);
    }
    step.all("conical_surface").forEach(cone -> checkCone(cone, file));
    for (StepInstance spline : step.all("b_spline_curve", "b_spline_surface")) {
      String fault = spline.isBroken() ? null : splineFault(spline);
      if (fault != null) {
        report(SPLINE, spline, "a B-spline", " " + fault, file);
      }
    }
  }

  private static void checkDirection(StepInstance direction, Inspection file) {
    Vector3 ratios = Vector3.ofDirection(direction);
    if (ratios != null && ratios.length() == 0) {
      direction.users().forEach(user -> file.blame(AXIS, user));
      report(AXIS, direction, "a direction", " has no length", file);
    }
  }

  private static void checkPlacement(StepInstance placement, Inspection file) {
    Vector3 axis =
        placement.value("axis") == null ? Vector3.Z : Vector3.ofDirection(placement.ref("axis"));
    Vector3 reference = Vector3.ofDirection(placement.ref("ref_direction"));
    if (axis != null
        && reference != null
        && axis.length() > 0
        && reference.length() > 0
        && Frame.areParallel(axis, reference)) {
      String fault = " has both of its directions along " + ShapeUnits.rounded(axis);
      report(AXIS, placement, "a placement", fault, file);
    }
  }

  private static void checkCone(StepInstance cone, Inspection file) {
    requireSize(cone, "radius", !(cone.number("radius") < 0), file);
    double angle = Math.abs(cone.number("semi_angle"));
    // Below a right angle in radians it is one in any unit, and the unit need not be looked for.
    boolean wide =
        angle >= Math.PI / 2
            && angle * file.radians(Representations.holder(cone)) >= Math.PI / 2 - 1e-9;
    requireSize(cone, "semi_angle", angle != 0 && !wide, file);
  }

  private static void requireSize(
      StepInstance item, String attribute, boolean holds, Inspection file) {
    if (!holds) {
      String value = ShapeUnits.rounded(item.number(attribute));
      report(
          SIZE,
          item,
          "the " + item.kind(),
          " has a " + attribute.replace('_', ' ') + " of " + value,
          file);
    }
  }

  private static @Nullable String splineFault(StepInstance spline) {
    List<@Nullable Object> rows = Values.elements(spline.value("control_points_list"));
    boolean surface = spline.is("b_spline_surface");
    int columns = surface && !rows.isEmpty() ? Values.elements(rows.get(0)).size() : 1;
    if (surface && rows.stream().anyMatch(row -> Values.elements(row).size() != columns)) {
      return "has rows of control points that differ in length";
    }
    try {
      Knots.of(spline, surface ? "u_" : "", rows.size());
      if (surface) {
        Knots.of(spline, "v_", columns);
      }
    } catch (Knots.Unusable fault) {
      return fault.getMessage();
    }
    Object given = spline.value("weights_data");
    if (given == null) {
      return null;
    }
    int count = 0;
    double least = 1;
    for (Object row : surface ? Values.elements(given) : List.of(given)) {
      for (double weight : StepInstance.numbersOf(row)) {
        count++;
        least = Math.min(least, weight);
      }
    }
    if (count != rows.size() * columns) {
      return "has " + count + " weights for " + rows.size() * columns + " control points";
    }
    return least > 0 ? null : "has a weight of " + ShapeUnits.rounded(least);
  }

  private static void report(
      CheckRule rule, StepInstance item, String noun, String fault, Inspection file) {
    List<StepInstance> holders = Representations.holders(item);
    // What nothing uses, and what receivers work out again, spoils no shape.
    boolean needed =
        holders.stream().anyMatch(holder -> !holder.is("definitional_representation"))
            || item.users().stream()
                .anyMatch(user -> !user.is("representation_item") && !user.is("representation"));
    StepInstance placement = item.is("placement") ? item : item.ref("position");
    Vector3 place = Vector3.ofPoint(placement.ref("location"));
    StepInstance holder = Representations.holder(item);
    file.report(
        rule,
        needed ? Severity.ERROR : Severity.WARNING,
        item,
        item.is("conical_surface")
            ? file.units(holder).angles()
            : Stream.of("axis", "ref_direction")
                .map(item::ref)
                .filter(StepInstance::exists)
                .toList(),
        noun
            + file.ofPart(item)
            + (place == null ? "" : " at " + file.units(holder).show(place))
            + fault
            + (needed
                ? ", so what is built on it will be lost or misplaced"
                : "; no shape depends on it, but a strict receiver may refuse the file"));
  }
}
