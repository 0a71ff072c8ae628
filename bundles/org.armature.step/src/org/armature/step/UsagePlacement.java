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
  static UsagePlacement ofRelationship(StepInstance relationship) {
    StepInstance transformation = relationship.ref("transformation_operator");
    return new UsagePlacement(
        relationship,
        relationship.ref("rep_1"),
        transformation.ref("transform_item_1"),
        relationship.ref("rep_2"),
        transformation.ref("transform_item_2"));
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
    StepInstance operator = instance.ref("transformation_operator");
    boolean byOperator = operator.is("cartesian_transformation_operator");
    Frame first = byOperator ? Frame.IDENTITY : inMillimetres(firstItem, firstShape);
    Frame second = inMillimetres(byOperator ? operator : secondItem, secondShape);
    if (first == null || second == null) {
      return null;
    }
    return isSwapped(usage) ? second.onto(first) : first.onto(second);
  }

  private static @Nullable Frame inMillimetres(StepInstance item, StepInstance shape) {
    Frame frame = item.is("placement") ? Frame.of(item) : Frame.ofOperator(item);
    double scale = ShapeUnits.of(shape.ref("context_of_items")).millimetres();
    return frame == null || Double.isNaN(scale) ? null : frame.scaled(scale);
  }
}
