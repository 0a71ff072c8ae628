package org.armature.part21.internal.read;

import java.util.Arrays;
import org.armature.part21.internal.Notes;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of some instances, until they are put into the population. It is used again and
 * again, since an object for each would outlive a collection and cost a tenth more memory.
 */
final class Statements {
  Instance[] instances = {};
  InstanceType[] types = {};
  @Nullable Object[][] values = {};

  /** The text of a comment after each that may be one of the {@link Notes}. */
  @Nullable String[] notes = {};

  int[] lines = {};
  int[] columns = {};
  int size;

  /** The place in the file from which their own places are counted. */
  Span base = Span.FILE_START;

  void add(
      Instance instance,
      InstanceType type,
      @Nullable Object[] content,
      int line,
      int column,
      @Nullable String note) {
    if (size == lines.length) {
      grow(size + (size >> 1) + 16);
    }
    instances[size] = instance;
    types[size] = type;
    values[size] = content;
    notes[size] = note;
    lines[size] = line;
    columns[size++] = column;
  }

  private void grow(int room) {
    instances = Arrays.copyOf(instances, room);
    types = Arrays.copyOf(types, room);
    values = Arrays.copyOf(values, room);
    notes = Arrays.copyOf(notes, room);
    lines = Arrays.copyOf(lines, room);
    columns = Arrays.copyOf(columns, room);
  }
}
