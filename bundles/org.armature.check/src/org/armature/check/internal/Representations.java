package org.armature.check.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.armature.step.Assembly;
import org.armature.step.StepInstance;

/** Which representations hold which items. */
public final class Representations {
  /** Far more than lie between a shell and its representation, and an end to any cycle. */
  private static final int MOST_VISITED = 10_000;

  private Representations() {}

  /**
   * The instances above an item that are no items themselves: the shapes that hold it, directly or
   * through other items, and anything of an unknown entity. Styles and drawings do not count.
   */
  public static List<StepInstance> holders(StepInstance item) {
    List<StepInstance> holders = new ArrayList<>();
    Set<StepInstance> seen = new HashSet<>();
    Deque<StepInstance> open = new ArrayDeque<>(List.of(item));
    while (!open.isEmpty() && seen.size() < MOST_VISITED) {
      for (StepInstance user : open.remove().users()) {
        if (!seen.add(user) || isPresentation(user)) {
          continue;
        }
        if (user.is("representation") || !user.isKnown() && !user.is("representation_item")) {
          holders.add(user);
        } else if (user.is("representation_item")) {
          open.add(user);
        }
      }
    }
    return holders;
  }

  /** The first representation among the {@link #holders}, which may not exist. */
  public static StepInstance holder(StepInstance item) {
    return holders(item).stream()
        .filter(holder -> holder.is("representation"))
        .findFirst()
        .orElse(item.file().instance(null));
  }

  private static boolean isPresentation(StepInstance user) {
    return user.is("styled_item")
        || user.is("presentation_layer_assignment")
        || user.is("invisibility")
        || user.is("presentation_style_by_context")
        || Assembly.isPresentation(user);
  }

  /** Whether an item is something that a receiver shows, and not a mere axis, point or value. */
  public static boolean isGeometry(StepInstance item) {
    return item.is("representation_item")
        ? (item.is("geometric_representation_item") || item.is("topological_representation_item"))
            && !item.is("placement")
            && !item.is("point")
            && !item.is("direction")
            && !item.is("mapped_item")
            && !item.is("cartesian_transformation_operator")
        : !item.isKnown();
  }
}
