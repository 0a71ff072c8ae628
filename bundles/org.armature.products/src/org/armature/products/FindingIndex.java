package org.armature.products;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Span;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Finds the findings on ARM instances, whether they were read or mapped from a MIM file. */
public final class FindingIndex {
  private final Map<Object, List<Finding>> byInstance = new HashMap<>();

  public FindingIndex(List<Finding> findings) {
    for (Finding finding : findings) {
      Object key =
          finding.instance() != null
              ? finding.instance()
              : List.of(finding.line(), finding.column());
      byInstance.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(finding);
    }
  }

  /** The findings on any of these instances. */
  public List<Finding> on(Collection<Instance> instances) {
    return at(keys(instances));
  }

  public List<Finding> on(StructureOutline line) {
    return at(line.keys());
  }

  /** An instance with no name is known by its places. */
  static Set<Object> keys(Collection<Instance> instances) {
    Set<Object> keys = new LinkedHashSet<>();
    for (Instance instance : instances) {
      Origin origin = instance.origin();
      if (origin != null && origin.file() != null) {
        continue;
      }
      String name = instance.name();
      if (name != null) {
        keys.add(name);
      } else if (instance.span().line() > 0) {
        keys.add(place(instance.span()));
        if (origin != null) {
          origin.valueSpans().values().forEach(span -> keys.add(place(span)));
        }
      }
    }
    return keys;
  }

  private List<Finding> at(Set<Object> keys) {
    return keys.stream()
        .flatMap(key -> byInstance.getOrDefault(key, List.of()).stream())
        .sorted()
        .toList();
  }

  /** Null if there are no findings. */
  public static @Nullable Severity worst(List<Finding> findings) {
    return findings.stream().map(Finding::severity).min(Comparator.naturalOrder()).orElse(null);
  }

  private static Object place(Span span) {
    return List.of(span.line(), span.column());
  }
}
