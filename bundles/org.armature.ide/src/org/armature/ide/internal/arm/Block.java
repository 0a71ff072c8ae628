package org.armature.ide.internal.arm;

import java.util.ArrayList;
import java.util.List;
import org.armature.ide.internal.Range;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.text.internal.parse.Token;
import org.jspecify.annotations.Nullable;

/** An instance in braces, as far as it has been typed. */
final class Block {
  /** An attribute that is given. Its value is empty until one is typed. */
  static final class Field {
    final Token name;
    final @Nullable Slot slot;
    Range value;

    Field(Token name, @Nullable Slot slot) {
      this.name = name;
      this.slot = slot;
      value = new Range(name.end(), name.end());
    }
  }

  /** Null if the schema lacks one of its entities. */
  final @Nullable InstanceType instanceType;

  /** From its first entity to its name or, if it has none, its last entity. */
  final Range head;

  final Token open;
  final List<Field> fields = new ArrayList<>();

  /** The block in which it stands inline, and the attribute there. */
  final @Nullable Block holder;

  final @Nullable Field heldBy;

  /** The end of its closing brace or, if that is missing, of its last token. */
  int end;

  Block(@Nullable InstanceType instanceType, Range head, Token open, @Nullable Block holder) {
    this.instanceType = instanceType;
    this.head = head;
    this.open = open;
    this.holder = holder;
    heldBy = holder == null ? null : holder.lastField();
    end = open.end();
  }

  @Nullable Field lastField() {
    return fields.isEmpty() ? null : fields.get(fields.size() - 1);
  }

  @Nullable Field field(Slot slot) {
    return fields.stream().filter(field -> field.slot == slot).findFirst().orElse(null);
  }
}
