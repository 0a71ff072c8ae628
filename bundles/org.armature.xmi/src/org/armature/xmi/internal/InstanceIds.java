package org.armature.xmi.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Spells instance names as XML ids: {@code bracket}, {@code _12} for {@code #12}, {@code
 * _12.bracket} for both, and {@code _.1} or {@code _12.} for an inline instance.
 */
final class InstanceIds {
  private static final String REPEAT = "._";
  private static final Pattern REPEATED = Pattern.compile("\\._\\d+_$");
  private static final Pattern NUMBERED = Pattern.compile("_(\\d{1,18})(?:\\.(.*))?");
  private static final Pattern RESERVED = Pattern.compile("_+[\\d.].*");
  private static final Pattern ILLEGAL = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_.-]");

  private final Set<String> used = new HashSet<>();
  private int serial;

  String of(Instance instance) {
    String label =
        instance.label() == null ? null : ILLEGAL.matcher(instance.label()).replaceAll("_");
    Origin origin = instance.origin();
    String id;
    if (instance.number() != Instance.UNNUMBERED) {
      id =
          "_"
              + instance.number()
              + (label != null
                  ? "." + label
                  : origin != null && origin.holder() != null ? "." : "");
    } else if (label == null) {
      return anonymous();
    } else {
      id = RESERVED.matcher(label).matches() ? "_" + label : label;
    }
    return used.add(id) ? id : id + REPEAT + ++serial + "_";
  }

  String anonymous() {
    return "_." + ++serial;
  }

  /** A new opaque instance with the name that an id stands for. */
  static Instance newInstance(@Nullable String fullId) {
    if (fullId == null || isInline(fullId) && fullId.startsWith("_.")) {
      return new Instance(Instance.UNNUMBERED);
    }
    String id = REPEATED.matcher(fullId).replaceFirst("");
    Matcher numbered = NUMBERED.matcher(id);
    Instance instance =
        new Instance(numbered.matches() ? Long.parseLong(numbered.group(1)) : Instance.UNNUMBERED);
    String label =
        numbered.matches()
            ? numbered.group(2)
            : id.startsWith("__") && RESERVED.matcher(id).matches() ? id.substring(1) : id;
    if (label != null && !label.isEmpty()) {
      instance.setOrigin(Origin.labelled(label));
    }
    return instance;
  }

  static boolean isInline(@Nullable String id) {
    return id != null && (id.startsWith("_.") || id.startsWith("_") && id.endsWith("."));
  }
}
