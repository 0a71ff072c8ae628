package org.armature.step.shape;

import java.util.ArrayList;
import java.util.List;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/** A face of a shell. One thread uses it at a time. */
public final class BrepFace {
  private final StepInstance instance;
  private final @Nullable Surface surface;
  private final boolean sameSense;
  final List<Loop> loops = new ArrayList<>(1);
  boolean whole = true;

  /** A boundary's edges, in the order and the direction in which the face runs along them. */
  public record Loop(StepInstance instance, List<BrepEdge.Use> uses) {}

  BrepFace(StepInstance instance, @Nullable Surface surface, boolean sameSense) {
    this.instance = instance;
    this.surface = surface;
    this.sameSense = sameSense;
  }

  public StepInstance instance() {
    return instance;
  }

  /** Null if it cannot be evaluated. */
  public @Nullable Surface surface() {
    return surface;
  }

  /** Whether it faces the way that its surface does. */
  public boolean sameSense() {
    return sameSense;
  }

  /** Those that could be read, apart from any that is a single vertex. */
  public List<Loop> loops() {
    return loops;
  }

  /** Whether all of its loops could be read. */
  public boolean isWhole() {
    return whole;
  }

  public List<BrepEdge.Use> uses() {
    if (loops.size() == 1) {
      return loops.get(0).uses();
    }
    List<BrepEdge.Use> uses = new ArrayList<>();
    loops.forEach(loop -> uses.addAll(loop.uses()));
    return uses;
  }
}
