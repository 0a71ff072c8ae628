package org.armature.validation.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.armature.validation.Finding;
import org.jspecify.annotations.Nullable;

/** Hashes what instances hold and refer to, but not their numbers. */
final class ContentHashes {
  /** How many references away an instance still counts as content. */
  private static final int DEPTH = 3;

  private static final Pattern NUMBERED = Pattern.compile("#\\d{1,19}");
  private static final long FNV_START = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private final List<Map<Instance, Long>> contents = new ArrayList<>();
  private final Map<InstanceType, Long> types = new IdentityHashMap<>();

  private ContentHashes() {
    for (int depth = 0; depth <= DEPTH; depth++) {
      contents.add(new IdentityHashMap<>());
    }
  }

  /** Those of the instances that have findings, by their names. */
  static Map<String, Long> of(Population population, List<Finding> findings) {
    ContentHashes hashes = new ContentHashes();
    Map<String, Long> byName = new HashMap<>();
    for (Map.Entry<String, Instance> named : named(population, findings).entrySet()) {
      byName.put(named.getKey(), hashes.content(named.getValue(), DEPTH));
    }
    return byName;
  }

  private static Map<String, Instance> named(Population population, List<Finding> findings) {
    Set<String> names = new HashSet<>();
    // Spelling the name of each instance would take longer than all the rest.
    BitSet numbers = new BitSet();
    for (Finding finding : findings) {
      String name = finding.instance();
      if (name != null && names.add(name) && NUMBERED.matcher(name).matches()) {
        numbers.set(bit(Long.parseUnsignedLong(name.substring(1))));
      }
    }
    Map<String, Instance> found = new HashMap<>();
    for (Instance instance : names.isEmpty() ? List.<Instance>of() : population.ownInstances()) {
      boolean maybe =
          instance.number() == Instance.UNNUMBERED || numbers.get(bit(instance.number()));
      String name = maybe ? instance.name() : null;
      if (name != null && names.contains(name)) {
        found.putIfAbsent(name, instance);
      }
    }
    return found;
  }

  private static int bit(long number) {
    return (int) (number & 0xFFFFF);
  }

  private long content(Instance instance, int depth) {
    Long known = contents.get(depth).get(instance);
    if (known != null) {
      return known;
    }
    long hash = mix(type(instance.type()), hash(instance.label()));
    for (Object value : instance.values()) {
      hash = mix(hash, value(value, depth));
    }
    contents.get(depth).put(instance, hash);
    return hash;
  }

  private long type(InstanceType type) {
    Long hash = types.get(type);
    if (hash == null) {
      hash = 0L;
      for (InstanceType.Part part : type.parts()) {
        hash += hash(Names.lower(part.name()));
      }
      types.put(type, hash);
    }
    return hash;
  }

  private long value(@Nullable Object value, int depth) {
    if (value instanceof Instance target) {
      return depth == 0 ? type(target.type()) : content(target, depth - 1);
    } else if (value instanceof Values.Typed typed) {
      return mix(hash(typed.type()), value(typed.value(), depth));
    } else if (value instanceof Values.Unresolved missing) {
      return missing.name().startsWith("#") ? 1 : hash(missing.name());
    } else if (value instanceof Double real) {
      return Double.doubleToLongBits(real + 0.0);
    } else if (!Values.isAggregate(value)) {
      return hash(value == null || value instanceof String ? (String) value : ValueText.of(value));
    }
    // Exporters write the members of a set in the order of their numbers.
    long ordered = 0;
    long unordered = 0;
    for (Object element : Values.elements(value)) {
      if (element instanceof Instance) {
        unordered += value(element, depth);
      } else {
        ordered = mix(ordered, value(element, depth));
      }
    }
    return mix(ordered, unordered);
  }

  static long hash(@Nullable String text) {
    long hash = text == null ? 0 : FNV_START;
    for (int i = 0; text != null && i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * FNV_PRIME;
    }
    return hash;
  }

  static long mix(long hash, long next) {
    long mixed = (Long.rotateLeft(hash, 27) + FNV_START ^ next) * 0x9e3779b97f4a7c15L;
    return mixed ^ mixed >>> 31;
  }
}
