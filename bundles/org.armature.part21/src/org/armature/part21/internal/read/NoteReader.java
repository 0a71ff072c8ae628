package org.armature.part21.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.io.Limits;
import org.armature.part21.internal.Notes;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Restores the labels and inline instances that the writer has kept as {@link Notes}. */
final class NoteReader {
  private static final String OPENING = " /* @";

  private final Set<String> labels = new HashSet<>();

  /** For each instance noted as inline, those that refer to it, once for each reference. */
  private final Map<Instance, List<Instance>> inline = new LinkedHashMap<>();

  /** The text of the comment that is next, if it may be a note. It takes no bytes. */
  static @Nullable String noteAt(ByteWindow source) throws IOException {
    if (source.match(OPENING) != OPENING.length()) {
      return null;
    }
    StringBuilder text = new StringBuilder("@");
    int ahead = OPENING.length();
    while (source.peek(ahead) >= ' ' && source.peek(ahead) != '*' && ahead < Limits.WORD_LENGTH) {
      text.append((char) source.peek(ahead++));
    }
    return source.peek(ahead) == '*' ? text.toString().strip() : null;
  }

  void apply(String note, Instance instance) {
    String label = Notes.labelIn(note);
    if (note.equals(Notes.INLINE)) {
      inline.put(instance, new ArrayList<>(1));
    } else if (label != null && labels.add(label)) {
      instance.setOrigin(Origin.labelled(label));
    }
  }

  /** The file may have been edited, so an instance is inline only if it still can be. */
  void finish(Population population) {
    if (inline.isEmpty()) {
      return;
    }
    for (Instance holder : population.instances()) {
      Values.forEachReference(
          holder.values(),
          target -> {
            List<Instance> holders = inline.get(target);
            if (holders != null) {
              holders.add(holder);
            }
          });
    }
    for (Instance instance : inline.keySet()) {
      Instance outer = instance;
      for (int depth = 0; outer != null && depth <= Limits.NESTING_DEPTH; depth++) {
        outer = holder(outer);
      }
      Instance holder = holder(instance);
      if (outer == null && holder != null) {
        instance.setOrigin(new Origin(null, null, holder, 0, Map.of()));
      }
    }
  }

  private @Nullable Instance holder(Instance instance) {
    List<Instance> holders = inline.get(instance);
    return holders != null && holders.size() == 1 ? holders.get(0) : null;
  }
}
