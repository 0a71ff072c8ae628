package org.armature.check.internal.product;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.step.FileReference;
import org.armature.step.Frame;
import org.armature.step.PartUsage;
import org.armature.step.PartView;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;
import org.armature.step.UsagePlacement;

/** Checks that each component has one place in its assembly. */
public final class PlacementCheck implements ExchangeCheck {
  private static final CheckRule NONE =
      CheckRule.error(
          "assembly-no-placement",
          "A component that has a shape is given a place in its assembly. Otherwise receivers leave it out, or put it at the origin.",
          "Export the assembly again; check that the component is not suppressed or unresolved in the sending system.");
  private static final CheckRule SEVERAL =
      CheckRule.error(
          "assembly-several-placements",
          "One usage of a component has one place. Given two that differ, receivers take either, or both.",
          "Give each occurrence a usage of its own, or remove the stale placement.");
  private static final CheckRule SWAPPED_SHAPES =
      CheckRule.warning(
          "assembly-swapped-shapes",
          "A placement names the component's shape first (rep_1) and the assembly's second. Many receivers notice a swap; one that does not applies the inverse of the placement.",
          "Look at the positions after import. If they are wrong, swap rep_1 with rep_2, and the two axes with each other.");
  private static final CheckRule SWAPPED_AXES =
      CheckRule.error(
          "assembly-swapped-axes",
          "A placement's first axes belong to its first shape, and its second to the second. If they are crossed, the component gets the inverse of its placement.",
          "Swap the two items of the item_defined_transformation.");
  private static final CheckRule WRONG_SHAPE =
      CheckRule.error(
          "assembly-wrong-shape",
          "A placement joins the shapes of the two parts that its usage joins. Otherwise the parts list and the geometry disagree, and receivers show the wrong part or none.",
          "Export the assembly again.");
  private static final CheckRule DUPLICATE =
      CheckRule.warning(
          "assembly-duplicate-component",
          "No component stands twice in the same place. The copy cannot be seen, but counts in the parts list and in the mass.",
          "Delete one of the two occurrences in the sending system, unless both are meant.");

  /** Placements are the same if they agree to this many millimetres, and as closely in direction. */
  private static final double SAME = 1e-6;

  @Override
  public List<CheckRule> rules() {
    return List.of(NONE, SEVERAL, SWAPPED_SHAPES, SWAPPED_AXES, WRONG_SHAPE, DUPLICATE);
  }

  @Override
  public void check(Inspection file) {
    boolean mayLackLinks =
        file.step()
            .mayLackLinks(
                "context_dependent_shape_representation",
                "property_definition_representation",
                "product_definition_shape",
                "representation_relationship",
                "mapped_item",
                "representation_map");
    Map<PartView, Boolean> shaped = new HashMap<>();
    for (FileReference reference : file.references()) {
      reference.views().forEach(view -> shaped.put(view, !view.shapes().isEmpty()));
    }
    Map<StepInstance, Set<StepInstance>> items = new HashMap<>();
    Map<List<Object>, PartUsage> places = new HashMap<>();
    Set<PartView> unjoined = new HashSet<>();
    for (PartUsage usage : file.assembly().usages()) {
      if (usage.placements().isEmpty() && shaped.computeIfAbsent(usage.child(), PlacementCheck::hasShape)) {
        reportUnplaced(usage, mayLackLinks, file);
      }
      for (UsagePlacement placement : usage.placements()) {
        checkShapes(usage, placement, mayLackLinks, unjoined, file);
        checkAxes(usage, placement, items, file);
      }
      checkSingle(usage, file);
      Frame motion = usage.motion();
      PartUsage twin =
          motion == null ? null : places.putIfAbsent(List.of(usage.parent(), usage.child(), key(motion)), usage);
      if (motion != null && twin != null) {
        file.report(
            DUPLICATE,
            usage.instance(),
            usage
                + " stands twice at "
                + ShapeUnits.rounded(motion.origin())
                + " mm, here and as "
                + twin.instance()
                + ", so it will be counted twice");
      }
    }
  }

  private static boolean hasShape(PartView view) {
    return !view.shapes().isEmpty() && !view.children().isEmpty()
        || AssemblyCheck.hasGeometry(view);
  }

  private static void reportUnplaced(PartUsage usage, boolean mayLackLinks, Inspection file) {
    if (mayLackLinks) {
      file.unchecked(NONE, "usages whose placement may have been lost to another fault");
    } else if (usage.instance().is("next_assembly_usage_occurrence")
        && !usage.instance().is("quantified_assembly_component_usage")) {
      file.report(
          NONE,
          usage.instance(),
          usage + " has no placement, so it will be left out or land at the origin");
    }
  }

  private static void checkShapes(
      PartUsage usage, UsagePlacement placement, boolean mayLackLinks, Set<PartView> unjoined, Inspection file) {
    if (placement.isSwapped(usage)) {
      file.blame(SWAPPED_SHAPES, usage.instance());
      file.report(
          SWAPPED_SHAPES,
          placement.instance(),
          "the placement of "
              + usage
              + " names the assembly's shape first and the component's second, so some receivers will invert it");
      return;
    } else if (placement.joins(usage.child(), usage.parent())) {
      return;
    } else if (mayLackLinks) {
      file.unchecked(WRONG_SHAPE, "placements whose shapes may have been lost to another fault");
      return;
    }
    boolean childFits =
        usage.child().representations().contains(placement.firstShape())
            || usage.child().representations().contains(placement.secondShape());
    PartView wanted = childFits ? usage.parent() : usage.child();
    PartView found = file.assembly().owner(childFits ? placement.secondShape() : placement.firstShape());
    // A shape that is joined to no part is one fault, however often it is placed.
    if (found != null || unjoined.add(wanted)) {
      file.blame(WRONG_SHAPE, usage.instance());
      file.report(
          WRONG_SHAPE,
          placement.instance(),
          "the placement of "
              + usage
              + " names the shape of "
              + (found == null ? "no part" : found)
              + " where it needs that of "
              + wanted
              + ", so the component will be missing or wrong");
    }
  }

  private static void checkAxes(
      PartUsage usage, UsagePlacement placement, Map<StepInstance, Set<StepInstance>> items, Inspection file) {
    Function<StepInstance, Set<StepInstance>> itemsOf = shape -> new HashSet<>(shape.refs("items"));
    Set<StepInstance> first = items.computeIfAbsent(placement.firstShape(), itemsOf);
    Set<StepInstance> second = items.computeIfAbsent(placement.secondShape(), itemsOf);
    boolean firstCrossed = !first.contains(placement.firstItem()) && second.contains(placement.firstItem());
    boolean secondCrossed = !second.contains(placement.secondItem()) && first.contains(placement.secondItem());
    Frame one = Frame.of(placement.firstItem());
    Frame other = Frame.of(placement.secondItem());
    // One origin may serve both shapes, or be listed in neither.
    boolean crossed =
        firstCrossed && (secondCrossed || !second.contains(placement.secondItem()) || first.contains(placement.secondItem()))
            || secondCrossed && !first.contains(placement.firstItem());
    if (crossed && one != null && other != null && !key(one.onto(other)).equals(key(other.onto(one)))) {
      StepInstance transformation = placement.instance().ref("transformation_operator");
      ShapeUnits units = file.units(placement.secondShape());
      file.blame(SWAPPED_AXES, placement.instance());
      file.report(
          SWAPPED_AXES,
          transformation.exists() ? transformation : placement.instance(),
          "the placement of "
              + usage
              + " has its two axes the wrong way round, so it will land at "
              + units.show(one.onto(other).origin())
              + " in place of "
              + units.show(other.onto(one).origin())
              + ", or be turned the wrong way");
    }
  }

  private static void checkSingle(PartUsage usage, Inspection file) {
    Set<List<Long>> places = new HashSet<>();
    for (UsagePlacement placement : usage.placements().size() > 1 ? usage.placements() : List.<UsagePlacement>of()) {
      Frame motion = placement.motion(usage);
      if (motion != null && places.add(key(motion)) && places.size() == 2) {
        file.report(
            SEVERAL,
            usage.instance(),
            usage + " has " + usage.placements().size() + " placements that differ, so it may arrive in either place");
      }
    }
  }

  private static List<Long> key(Frame frame) {
    return Stream.of(frame.origin(), frame.x(), frame.z())
        .flatMap(vector -> Stream.of(vector.x(), vector.y(), vector.z()))
        .map(value -> Math.round(value / SAME))
        .toList();
  }
}
