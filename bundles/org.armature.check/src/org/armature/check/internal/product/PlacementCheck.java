package org.armature.check.internal.product;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armature.check.CheckRule;
import org.armature.check.internal.Content;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.step.FileReference;
import org.armature.step.Frame;
import org.armature.step.PartUsage;
import org.armature.step.PartView;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;
import org.armature.step.UsagePlacement;
import org.armature.validation.Severity;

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
      CheckRule.error(
          "assembly-swapped-shapes",
          "A placement names the component's shape first (rep_1) and the assembly's second. If the two axes are swapped with them, many receivers notice and the rest apply the inverse of the placement, so that is a warning. If only the shapes are swapped, it is an error.",
          "Look at the positions after import. If they are wrong, put the component's shape and axes first.");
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

  /**
   * Placements are the same if they agree to this many millimetres, and as closely in direction.
   */
  private static final double SAME = 1e-6;

  @Override
  public List<CheckRule> rules() {
    return List.of(NONE, SEVERAL, SWAPPED_SHAPES, SWAPPED_AXES, WRONG_SHAPE, DUPLICATE);
  }

  @Override
  public void check(Inspection file) {
    boolean mayLackLinks =
        file.hasUnchecked(ShapeLinkCheck.NOT_LINKED)
            || file.step()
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
    Set<StepInstance> mapped = new HashSet<>();
    file.step()
        .all("representation_map")
        .forEach(map -> mapped.add(map.ref("mapped_representation")));
    Set<PartView> unjoined = new HashSet<>();
    for (PartUsage usage : file.assembly().usages()) {
      if (usage.placements().stream().allMatch(placement -> saysNothing(placement, usage, mapped))
          && shaped.computeIfAbsent(usage.child(), view -> hasShape(view, file))) {
        reportUnplaced(usage, mayLackLinks, file);
      }
      for (UsagePlacement placement : usage.placements()) {
        boolean crossed = hasCrossedAxes(placement, items);
        if (placement.isSwapped(usage)) {
          reportSwappedShapes(usage, placement, crossed, file);
        } else if (!placement.joins(usage.child(), usage.parent())
            && !placesOwnShape(placement, usage)) {
          reportWrongShape(usage, placement, mayLackLinks, unjoined, file);
        } else if (crossed) {
          reportSwappedAxes(usage, placement, file);
        }
      }
      checkSingle(usage, file);
      Frame motion = usage.motion();
      if (motion == null && usage.placements().size() == 1) {
        file.unchecked(DUPLICATE, "placements that cannot be worked out");
      }
      PartUsage twin =
          motion == null
              ? null
              : places.putIfAbsent(List.of(usage.parent(), usage.child(), key(motion)), usage);
      if (motion != null
          && twin != null
          && shaped.computeIfAbsent(usage.child(), view -> hasShape(view, file))) {
        file.report(
            DUPLICATE,
            Severity.WARNING,
            usage.instance(),
            List.of(twin.instance()),
            usage
                + " stands twice at "
                + ShapeUnits.rounded(motion.origin())
                + " mm, here and as "
                + twin.instance()
                + ", so it will be counted twice");
      }
    }
  }

  /**
   * A relationship with no transformation puts a shape nowhere, unless the two share their space.
   */
  private static boolean saysNothing(
      UsagePlacement placement, PartUsage usage, Set<StepInstance> mapped) {
    return placement.instance().is("representation_relationship")
        && placement.instance().isKnown()
        && !placement.instance().is("representation_relationship_with_transformation")
        && !placement
            .firstShape()
            .ref("context_of_items")
            .equals(placement.secondShape().ref("context_of_items"))
        && placement.joins(usage.child(), usage.parent())
        && !mapped.contains(placement.firstShape());
  }

  private static boolean hasShape(PartView view, Inspection file) {
    return !view.shapes().isEmpty() && !view.children().isEmpty()
        || file.holds(view, Content.GEOMETRY);
  }

  /** A flexible component has a shape of its own in each usage. */
  private static boolean placesOwnShape(UsagePlacement placement, PartUsage usage) {
    return usage.parent().representations().contains(placement.secondShape())
        && usage.instance().users("product_definition_shape", "definition").stream()
            .flatMap(shape -> shape.users("shape_definition_representation", "definition").stream())
            .anyMatch(link -> link.ref("used_representation").equals(placement.firstShape()));
  }

  private static void reportUnplaced(PartUsage usage, boolean mayLackLinks, Inspection file) {
    if (mayLackLinks) {
      file.unchecked(NONE, "usages whose placement may have been lost to another fault");
    } else if (usage.instance().is("next_assembly_usage_occurrence")
        && !file.blamedBy(usage.instance().instance()).contains(AssemblyCheck.CYCLE.id())
        && !usage.instance().is("quantified_assembly_component_usage")) {
      file.report(
          NONE,
          Severity.ERROR,
          usage.instance(),
          List.of(usage.parent(), usage.child()),
          usage + " has no placement, so it will be left out or land at the origin");
    }
  }

  private static void reportSwappedShapes(
      PartUsage usage, UsagePlacement placement, boolean crossed, Inspection file) {
    file.blame(SWAPPED_SHAPES, usage.instance());
    file.report(
        SWAPPED_SHAPES,
        crossed ? Severity.ERROR : Severity.WARNING,
        placement.instance(),
        "the placement of "
            + usage
            + " names the assembly's shape first and the component's second"
            + (crossed ? ", but its axes in the other order, so most" : ", so some")
            + " receivers will invert it");
  }

  private static void reportWrongShape(
      PartUsage usage,
      UsagePlacement placement,
      boolean mayLackLinks,
      Set<PartView> unjoined,
      Inspection file) {
    if (mayLackLinks) {
      file.unchecked(WRONG_SHAPE, "placements whose shapes may have been lost to another fault");
      return;
    }
    boolean childFits =
        usage.child().representations().contains(placement.firstShape())
            || usage.child().representations().contains(placement.secondShape());
    PartView wanted = childFits ? usage.parent() : usage.child();
    PartView found =
        file.assembly().owner(childFits ? placement.secondShape() : placement.firstShape());
    // A shape that is joined to no part is one fault, however often it is placed.
    if (found != null || !file.hasReported("shape-") && unjoined.add(wanted)) {
      file.blame(WRONG_SHAPE, usage.instance());
      file.report(
          WRONG_SHAPE,
          Severity.ERROR,
          placement.instance(),
          List.of(wanted),
          "the placement of "
              + usage
              + " names the shape of "
              + (found == null ? "no part" : found)
              + " where it needs that of "
              + wanted
              + ", so the component will be missing or wrong");
    }
  }

  /** Whether each shape has the other's axes, and that makes a difference. */
  private static boolean hasCrossedAxes(
      UsagePlacement placement, Map<StepInstance, Set<StepInstance>> items) {
    Function<StepInstance, Set<StepInstance>> itemsOf = shape -> new HashSet<>(shape.refs("items"));
    Set<StepInstance> first = items.computeIfAbsent(placement.firstShape(), itemsOf);
    Set<StepInstance> second = items.computeIfAbsent(placement.secondShape(), itemsOf);
    StepInstance firstItem = placement.firstItem();
    StepInstance secondItem = placement.secondItem();
    // One origin may serve both shapes, or be listed in neither, so it tells nothing.
    int crossed = 0;
    crossed += Boolean.compare(second.contains(firstItem), first.contains(firstItem));
    crossed += Boolean.compare(first.contains(secondItem), second.contains(secondItem));
    Frame one = crossed > 0 ? Frame.of(firstItem) : null;
    Frame other = crossed > 0 ? Frame.of(secondItem) : null;
    // Nor does the assembly's origin, where it stands for that of the component.
    if (one != null && !first.contains(secondItem) && key(one).equals(key(Frame.IDENTITY))) {
      return false;
    }
    return one != null && other != null && !key(one.onto(other)).equals(key(other.onto(one)));
  }

  private static void reportSwappedAxes(
      PartUsage usage, UsagePlacement placement, Inspection file) {
    StepInstance transformation = placement.instance().ref("transformation_operator");
    Frame one = Objects.requireNonNull(Frame.of(placement.firstItem()));
    Frame other = Objects.requireNonNull(Frame.of(placement.secondItem()));
    ShapeUnits units = file.units(placement.secondShape());
    file.blame(SWAPPED_AXES, usage.instance());
    file.blame(SWAPPED_AXES, placement.instance());
    file.report(
        SWAPPED_AXES,
        Severity.ERROR,
        transformation.exists() ? transformation : placement.instance(),
        List.of(placement.firstItem(), placement.secondItem()),
        "the placement of "
            + usage
            + " has its two axes the wrong way round, so it will land at "
            + units.show(one.onto(other).origin())
            + " in place of "
            + units.show(other.onto(one).origin())
            + ", or be turned the wrong way");
  }

  private static void checkSingle(PartUsage usage, Inspection file) {
    Set<List<Long>> places = new HashSet<>();
    for (UsagePlacement placement :
        usage.placements().size() > 1 ? usage.placements() : List.<UsagePlacement>of()) {
      Frame motion = placement.motion(usage);
      if (motion != null && places.add(key(motion)) && places.size() == 2) {
        file.report(
            SEVERAL,
            usage.instance(),
            usage
                + " has "
                + usage.placements().size()
                + " placements that differ, so it may arrive in either place");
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
