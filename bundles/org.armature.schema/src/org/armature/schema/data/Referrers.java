package org.armature.schema.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who refers to whom in a population: the index behind USEDIN and inverse attributes. */
public final class Referrers {
  private final List<Instance> instances;
  private final int[] starts;
  private int[] sources = {};
  private int[] slots = {};

  /**
   * Indexes the population as it is now. An instance that an aggregate holds twice has two entries.
   */
  public Referrers(Population population) {
    instances = population.instances();
    // Counted two places on, so that filling moves each start to where it belongs.
    starts = new int[instances.size() + 2];
    visitAll(false);
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    sources = new int[starts[starts.length - 1]];
    slots = new int[sources.length];
    visitAll(true);
  }

  /** The first entry of a target. Its entries are in the order of their sources. */
  public int start(Instance target) {
    return target.index() < 0 ? 0 : starts[target.index()];
  }

  /** One past the last entry of a target. */
  public int end(Instance target) {
    return starts[target.index() + 1];
  }

  public Instance source(int entry) {
    return instances.get(sources[entry]);
  }

  /** The position of the referring value among its source's values. */
  public int slot(int entry) {
    return slots[entry];
  }

  private void visitAll(boolean fill) {
    for (Instance source : instances) {
      @Nullable Object[] values = source.values();
      for (int slot = 0; slot < values.length; slot++) {
        visit(values[slot], source.index(), slot, fill);
      }
    }
  }

  private void visit(@Nullable Object value, int source, int slot, boolean fill) {
    if (value instanceof Instance target && target.index() >= 0) {
      if (fill) {
        int entry = starts[target.index() + 1]++;
        sources[entry] = source;
        slots[entry] = slot;
      } else {
        starts[target.index() + 2]++;
      }
    } else if (value instanceof Object[] elements) {
      for (Object element : elements) {
        visit(element, source, slot, fill);
      }
    } else if (value instanceof Values.Typed typed) {
      visit(typed.value(), source, slot, fill);
    }
  }
}
