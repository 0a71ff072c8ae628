package org.armature.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A SELECT. */
public final class SelectType extends NamedType {
  private final ExtensibleType<NamedType> members = new ExtensibleType<>(this);
  private boolean entitiesOnly;
  private volatile @Nullable Leaves leaves;

  private record Leaves(
      List<Entity> entities, BitSet entityIndexes, Map<String, NamedType> values, boolean open) {}

  public SelectType(String name, String module) {
    super(name, module);
  }

  public ExtensibleType<NamedType> members() {
    return members;
  }

  /** Whether it is declared GENERIC_ENTITY, so that an extension may add only entities. */
  public boolean isEntitiesOnly() {
    return entitiesOnly;
  }

  public void setEntitiesOnly(boolean entitiesOnly) {
    this.entitiesOnly = entitiesOnly;
  }

  /** The entities that it selects, through nested selects too. */
  public List<Entity> entities() {
    return leaves().entities;
  }

  /** The defined types and enumerations that it selects, through nested selects too. */
  public Collection<NamedType> valueTypes() {
    return leaves().values.values();
  }

  /** The one of {@link #valueTypes} with this upper-case name. */
  public @Nullable NamedType valueType(String upperCaseName) {
    return leaves().values.get(upperCaseName);
  }

  /** Whether a value of this type fits: it is one of {@link #valueTypes}, or is based on one. */
  public boolean selects(NamedType type) {
    return valueType(Names.upper(type.name())) == type
        || type instanceof DefinedType defined
            && defined.base() instanceof NamedType base
            && selects(base);
  }

  /** Whether it, or a select nested in it, is extensible. */
  public boolean isOpen() {
    return leaves().open;
  }

  public boolean selects(InstanceType type) {
    return type.isAnyOf(leaves().entityIndexes);
  }

  private Leaves leaves() {
    Leaves known = leaves;
    if (known == null) {
      known = collectLeaves();
      leaves = known;
    }
    return known;
  }

  private Leaves collectLeaves() {
    List<Entity> entities = new ArrayList<>();
    BitSet indexes = new BitSet();
    Map<String, NamedType> values = new LinkedHashMap<>();
    boolean open = false;
    Set<NamedType> seen = new HashSet<>();
    Deque<NamedType> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      NamedType next = waiting.remove();
      if (!seen.add(next)) {
        continue;
      }
      if (next.underlying() instanceof SelectType select) {
        open |= select.members.isExtensible();
        waiting.addAll(select.members.all());
      } else if (next.underlying() instanceof Entity entity) {
        entities.add(entity);
        indexes.set(entity.index());
      } else {
        values.put(Names.upper(next.name()), next);
      }
    }
    return new Leaves(List.copyOf(entities), indexes, values, open);
  }
}
