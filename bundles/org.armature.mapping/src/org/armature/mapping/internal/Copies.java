package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Copies instances, since an instance's number and population never change. */
public final class Copies {
  private Copies() {}

  /**
   * Maps each instance to a copy that has no origin. Faulty values, and references to anything
   * outside the list, are unreadable in the copy.
   *
   * @param numbered whether the copies are numbered from 1, or not at all
   */
  public static Map<Instance, Instance> of(List<Instance> instances, boolean numbered) {
    Map<Instance, Instance> copies = new LinkedHashMap<>();
    for (Instance instance : instances) {
      copies.put(instance, new Instance(numbered ? copies.size() + 1 : Instance.UNNUMBERED));
    }
    copies.forEach(
        (instance, copy) -> {
          @Nullable Object[] values = new Object[instance.type().size()];
          for (int i = 0; i < values.length; i++) {
            values[i] =
                Values.replaceReferences(
                    instance.get(instance.type().slot(i)),
                    target -> Objects.<Object>requireNonNullElse(copies.get(target), UNREADABLE));
          }
          copy.define(instance.type(), values);
        });
    return copies;
  }
}
