package org.armature.step;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a component in an assembly.
 *
 * @param instance the usage, or the mapped item that stands in its place
 * @param placements a sound usage between views with shapes has one
 */
public record PartUsage(
    StepInstance instance, PartView parent, PartView child, List<UsagePlacement> placements) {
  /** Carries the child's points into the parent, in millimetres; null if that is not clear. */
  public @Nullable Frame motion() {
    return placements.size() == 1 ? placements.get(0).motion(this) : null;
  }

  /** How a message names it, such as {@code W-1 "Wedge" in A-1 "Frame"}. */
  @Override
  public String toString() {
    return child + " in " + parent;
  }
}
