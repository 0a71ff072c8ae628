package org.armature.mapping;

import java.util.List;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;

/**
 * The ARM instances that a MIM population stands for. Each has the name and the place of its
 * source, and each value is of its attribute's type, or unreadable.
 *
 * @param sources the MIM instance behind each of them, in their order
 */
public record ArmView(Population population, List<Instance> sources) {
  public Instance sourceOf(Instance arm) {
    return sources.get(arm.index());
  }
}
