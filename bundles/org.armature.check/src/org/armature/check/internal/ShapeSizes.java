package org.armature.check.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armature.step.StepInstance;
import org.armature.step.shape.BoundingBox;
import org.jspecify.annotations.Nullable;

/** How large the shells of each representation are. The check of the shells fills it in. */
public final class ShapeSizes {
  private final Map<StepInstance, Double> diagonals = new HashMap<>();
  private final Map<StepInstance, List<Optional<BoundingBox>>> boxes = new HashMap<>();

  /**
   * @param outerBox null if it is not known
   */
  public synchronized void add(
      StepInstance representation, double diagonal, @Nullable BoundingBox outerBox) {
    diagonals.merge(representation, diagonal, Math::max);
    boxes
        .computeIfAbsent(representation, key -> new ArrayList<>())
        .add(Optional.ofNullable(outerBox));
  }

  /** The size of its largest shell; zero if it has none. */
  public synchronized double diagonal(StepInstance representation) {
    return diagonals.getOrDefault(representation, 0.0);
  }

  /** A box around each of its shells, or an empty one where none is known. */
  public synchronized List<Optional<BoundingBox>> boxes(StepInstance representation) {
    return boxes.getOrDefault(representation, List.of());
  }
}
