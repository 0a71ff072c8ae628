package org.armature.step.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Slot;

/** What the instances of one type are of, and where their values stand, by lower-case name. */
public final class EntityLayout {
  public static final EntityLayout NONE = new EntityLayout(InstanceType.OPAQUE);

  private final InstanceType type;
  private final Set<String> entities = new HashSet<>();
  private final Map<String, Integer> positions = new HashMap<>();

  public EntityLayout(InstanceType type) {
    this.type = type;
    // Callers ask by literals, which an interned key matches without a look at the text.
    type.parts().forEach(part -> entities.add(Names.lower(part.name()).intern()));
    type.entities().forEach(entity -> entities.add(Names.lower(entity.name()).intern()));
    for (int i = 0; i < type.size(); i++) {
      Slot slot = type.slot(i);
      if (slot != null) {
        positions.putIfAbsent(Names.lower(slot.attribute().name()).intern(), i);
        positions.put(Names.lower(slot.attribute().toString()).intern(), i);
      }
    }
  }

  public InstanceType type() {
    return type;
  }

  public boolean is(String entity) {
    return entities.contains(entity);
  }

  /** The index of an attribute's value, or -1. */
  public int position(String attribute) {
    Integer position = positions.get(attribute);
    return position == null ? -1 : position;
  }
}
