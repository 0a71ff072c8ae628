package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Copies instances, since an instance's number and population never change. */
public final class InstanceCopies {
  private InstanceCopies() {}

  /**
   * Maps each instance to a copy with its origin. Faulty values, and references to anything outside
   * the list, are unreadable in the copy.
   *
   * @param numbers gives the number of the copy for each place in the list
   */
  public static Map<Instance, Instance> of(List<Instance> instances, IntToLongFunction numbers) {
    Map<Instance, Instance> copies = new LinkedHashMap<>();
    instances.forEach(one -> copies.put(one, new Instance(numbers.applyAsLong(copies.size()))));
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
          copy.setOrigin(instance.origin());
        });
    return copies;
  }
}
