package org.armature.step;

import org.jspecify.annotations.Nullable;

/**
 * Where a usage puts its component: the first item, in the first representation, is laid onto the
 * second. The component's representation should be the first.
 *
 * @param instance the representation relationship or the mapped item
 */
public record UsagePlacement(
    StepInstance instance,
    StepInstance firstShape,
    StepInstance firstItem,
    StepInstance secondShape,
    StepInstance secondItem) {
  /** Reads a relationship between two shapes, of the MIM or of the ARM. */
  public static UsagePlacement of(StepInstance relationship) {
    StepInstance transformation = transformationOf(relationship);
    boolean arm = transformation.is("axis_placement_mapping");
    return new UsagePlacement(
        relationship,
        relationship.ref("rep_1"),
        transformation.ref(arm ? "source" : "transform_item_1"),
        relationship.ref("rep_2"),
        transformation.ref(arm ? "target" : "transform_item_2"));
  }

  private static StepInstance transformationOf(StepInstance relationship) {
    boolean arm = relationship.is("geometric_model_relationship");
    return relationship.ref(arm ? "transformation" : "transformation_operator");
  }

  static UsagePlacement ofMappedItem(StepInstance item, StepInstance holder) {
    StepInstance map = item.ref("mapping_source");
    return new UsagePlacement(
        item,
        map.ref("mapped_representation"),
        map.ref("mapping_origin"),
        holder,
        item.ref("mapping_target"));
  }

  /** Whether the first representation is the assembly's and the second the component's. */
  public boolean isSwapped(PartUsage usage) {
    return !joins(usage.child(), usage.parent()) && joins(usage.parent(), usage.child());
  }

  public boolean joins(PartView first, PartView second) {
    return first.representations().contains(firstShape)
        && second.representations().contains(secondShape);
  }

  /**
   * As {@link PartUsage#motion}. It goes by the usage where the two representations are swapped.
   */
  public @Nullable Frame motion(PartUsage usage) {
    return motion(isSwapped(usage), Double.NaN);
  }

  /**
   * Carries the first shape's points into the second, in millimetres; null if that is not clear. A
   * shape with no unit counts as being in millimetres.
   */
  public @Nullable Frame motion() {
    return motion(false, 1);
  }

  private @Nullable Frame motion(boolean swapped, double unstatedUnit) {
    StepInstance operator = transformationOf(instance);
    boolean byOperator =
        operator.is("cartesian_transformation_operator")
            || operator.is("cartesian_transformation_3d");
    Frame first = byOperator ? Frame.IDENTITY : inMillimetres(firstItem, firstShape, unstatedUnit);
    Frame second = inMillimetres(byOperator ? operator : secondItem, secondShape, unstatedUnit);
    if (first == null || second == null) {
      return null;
    }
    return swapped ? second.onto(first) : first.onto(second);
  }

  private static @Nullable Frame inMillimetres(
      StepInstance item, StepInstance shape, double unstatedUnit) {
    Frame frame =
        item.is("placement") || item.is("axis_placement")
            ? Frame.of(item)
            : item.is("cartesian_transformation_3d")
                ? Frame.ofMatrix(item)
                : Frame.ofOperator(item);
    double stated = ShapeUnits.of(shape.ref("context_of_items")).millimetres();
    double scale = Double.isNaN(stated) ? unstatedUnit : stated;
    return frame == null || Double.isNaN(scale) ? null : frame.scaled(scale);
  }
}
