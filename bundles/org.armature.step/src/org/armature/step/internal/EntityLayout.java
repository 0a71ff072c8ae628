package org.armature.step.internal;

import java.util.HashMap;
import java.util.Map;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Slot;

/** What the instances of one type are of, and where their values stand, by lower-case name. */
public final class EntityLayout {
  public static final EntityLayout NONE = new EntityLayout(InstanceType.OPAQUE);

  private final InstanceType type;
  private final NameTable entities;
  private final NameTable positions;

  public EntityLayout(InstanceType type) {
    this.type = type;
    Map<String, Integer> names = new HashMap<>();
    type.parts().forEach(part -> names.put(Names.lower(part.name()), 0));
    type.entities().forEach(entity -> names.put(Names.lower(entity.name()), 0));
    entities = new NameTable(names);
    names.clear();
    for (int i = 0; i < type.size(); i++) {
      Slot slot = type.slot(i);
      if (slot != null) {
        names.putIfAbsent(Names.lower(slot.attribute().name()), i);
        names.put(Names.lower(slot.attribute().toString()), i);
      }
    }
    positions = new NameTable(names);
  }

  public InstanceType type() {
    return type;
  }

  public boolean is(String entity) {
    return entities.get(entity) >= 0;
  }

  public boolean isAny(String... names) {
    for (String name : names) {
      if (is(name)) {
        return true;
      }
    }
    return false;
  }

  /** The index of an attribute's value, or -1. */
  public int position(String attribute) {
    return positions.get(attribute);
  }
}
