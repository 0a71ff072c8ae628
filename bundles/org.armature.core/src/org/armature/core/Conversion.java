package org.armature.core;

import java.util.List;
import java.util.Map;
import org.armature.validation.Finding;

/**
 * What a conversion has to say. All of it is empty when nothing was lost or guessed.
 *
 * @noimplement Later releases may add methods.
 */
public interface Conversion {
  /** What a change of level could not carry, counted by entity or by {@code Entity.attribute}. */
  Map<String, Integer> leftBehind();

  /** Remarks on the change of level, in plain words. */
  List<String> notes();

  /** What the reader found in the input, such as a guessed encoding. */
  List<Finding> findings();
}
