package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.armature.engine.internal.value.Computed;
import org.armature.engine.internal.value.FormTable;
import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The hashes of one attribute's strings over an extent. Schemas have dozens of rules that each look
 * for one name among the same instances, and need not each visit them all.
 */
final class TextColumn {
  /** For a value that only evaluation can tell. */
  private static final int ANY = 0;

  private final Computed extent;
  private final int[] hashes;

  TextColumn(Computed extent, Expr access) {
    this.extent = extent;
    hashes = new int[extent.size()];
    FormTable<Optional<Slot>> slots = new FormTable<>();
    for (int i = 0; i < hashes.length; i++) {
      Instance instance = (Instance) Objects.requireNonNull(extent.get(i));
      Optional<Slot> slot = slots.get(instance.form());
      if (slot == null) {
        slot = slots.put(instance.form(), Optional.ofNullable(storedSlot(instance.form(), access)));
      }
      hashes[i] = instance.get(slot.orElse(null)) instanceof String text ? hash(text) : ANY;
    }
  }

  private static @Nullable Slot storedSlot(Form form, Expr access) {
    Attribute attribute = Attributes.meant(access, form);
    Slot slot = attribute == null ? null : form.slot(attribute);
    return slot == null || slot.derived() ? null : slot;
  }

  /** The instances of the extent that may have one of the strings. */
  Computed candidates(List<String> texts) {
    int[] wanted = new int[texts.size()];
    for (int k = 0; k < wanted.length; k++) {
      wanted[k] = hash(texts.get(k));
    }
    List<Object> found = new ArrayList<>();
    for (int i = 0; i < hashes.length; i++) {
      boolean possible = hashes[i] == ANY;
      for (int hash : wanted) {
        possible |= hashes[i] == hash;
      }
      if (possible) {
        found.add(extent.get(i));
      }
    }
    return found.isEmpty()
        ? Computed.EMPTY_SET
        : Computed.of(AggregateType.Kind.SET, found.toArray());
  }

  private static int hash(String text) {
    return text.hashCode() | 1 << 30;
  }
}
