package org.armature.schema.data;

import java.util.ArrayList;
import java.util.List;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Slot;
import org.jspecify.annotations.Nullable;

/** Who refers to whom in a population: the index behind USEDIN and inverse attributes. */
public final class Referrers {
  private final Population population;
  private final int[] starts;
  private int[] sources = {};
  private char[] slots = {};

  /**
   * Indexes the population as it is now. An instance that an aggregate holds twice has two entries.
   */
  public Referrers(Population population) {
    this.population = population;
    // Counted two places on, so that filling moves each start to where it belongs.
    starts = new int[population.instances().size() + 2];
    visitAll(false);
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    sources = new int[starts[starts.length - 1]];
    slots = new char[sources.length];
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

  /**
   * As {@link #start}, by the target's place in the population. Its entries end where the next
   * begin.
   */
  public int startAt(int index) {
    return starts[index];
  }

  public Instance source(int entry) {
    return population.instance(sources[entry]);
  }

  public int sourceIndex(int entry) {
    return sources[entry];
  }

  /** The position of the referring value among its source's values, which stops at 65,535. */
  public int slot(int entry) {
    return slots[entry];
  }

  /**
   * The instances of an entity that refer to the target through an attribute, once for each
   * reference.
   */
  public List<Instance> users(Instance target, Entity entity, Attribute attribute) {
    List<Instance> users = new ArrayList<>();
    for (int entry = start(target); entry < end(target); entry++) {
      Instance source = source(entry);
      Slot slot = source.type().slot(slot(entry));
      if (slot != null && slot.attribute() == attribute.root() && source.type().is(entity)) {
        users.add(source);
      }
    }
    return users;
  }

  private void visitAll(boolean fill) {
    for (int source = 0; source < starts.length - 2; source++) {
      @Nullable Object[] values = population.instance(source).values();
      for (int slot = 0; slot < values.length; slot++) {
        Object value = values[slot];
        if (value instanceof Instance target) {
          enter(target.index(), source, slot, fill);
        } else if (value instanceof Object[] || value instanceof Values.Typed) {
          visit(value, source, slot, fill);
        }
      }
    }
  }

  private void visit(@Nullable Object value, int source, int slot, boolean fill) {
    if (value instanceof Instance target) {
      enter(target.index(), source, slot, fill);
    } else if (value instanceof Object[] elements) {
      for (Object element : elements) {
        visit(element, source, slot, fill);
      }
    } else if (value instanceof Values.Typed typed) {
      visit(typed.value(), source, slot, fill);
    }
  }

  private void enter(int target, int source, int slot, boolean fill) {
    if (target >= 0 && fill) {
      int entry = starts[target + 1]++;
      sources[entry] = source;
      slots[entry] = (char) Math.min(slot, Character.MAX_VALUE);
    } else if (target >= 0) {
      starts[target + 2]++;
    }
  }
}
