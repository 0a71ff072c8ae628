package org.armature.ocl.internal;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.ValueText;
import org.armature.validation.Finding;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** The values that one evaluation reads, each with its path from the instance under test. */
final class ValueTrail {
  private static final int MOST_SHOWN = 8;
  private static final int MOST_KEPT = 64;

  private final Map<Instance, String> paths = new IdentityHashMap<>();
  private final Map<String, Finding.Evidence> read = new LinkedHashMap<>();

  ValueTrail(Instance start) {
    paths.put(start, "");
  }

  void read(Instance holder, @Nullable Slot slot) {
    String base = paths.get(holder);
    if (base != null && slot != null && read.size() < MOST_KEPT) {
      String path = base.isEmpty() ? slot.name() : base + "." + slot.name();
      Object value = holder.get(slot);
      if (value instanceof Instance target) {
        paths.putIfAbsent(target, path);
      }
      String text =
          value instanceof Instance target ? InstanceText.of(target) : ValueText.of(value);
      read.putIfAbsent(path, Findings.evidence(path, text, holder, slot));
    }
  }

  /** What was read, less the steps on the way to other values. */
  List<Finding.Evidence> evidence() {
    return read.values().stream()
        .filter(
            step ->
                read.keySet().stream().noneMatch(path -> path.startsWith(step.expression() + ".")))
        .limit(MOST_SHOWN)
        .toList();
  }
}
