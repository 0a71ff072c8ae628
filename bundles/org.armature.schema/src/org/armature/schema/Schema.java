package org.armature.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A complete set of declarations. It is safe to share between threads. */
public final class Schema {
  private final String name;
  private final List<NamedType> types;
  private final List<Entity> entities = new ArrayList<>();
  private final List<Rule> globalRules;
  private final Map<String, NamedType> byName;
  private final Map<Class<?>, @Nullable Object[]> attachments = new ConcurrentHashMap<>();
  private final Map<Object, InstanceType> instanceTypes = new ConcurrentHashMap<>();

  /**
   * Takes over declarations that are complete and belong to no other schema.
   *
   * @param aliases further names for some of the types, as USE FROM ... AS gives them
   */
  public Schema(
      String name,
      List<? extends NamedType> types,
      Map<String, NamedType> aliases,
      List<Rule> globalRules) {
    this.name = name;
    this.types = List.copyOf(types);
    this.globalRules = List.copyOf(globalRules);
    byName = new HashMap<>(types.size() * 2);
    for (NamedType type : types) {
      byName.putIfAbsent(Names.upper(type.name()), type);
      if (type instanceof Entity entity) {
        entity.setIndex(entities.size());
        entities.add(entity);
      }
    }
    for (Map.Entry<String, NamedType> alias : aliases.entrySet()) {
      byName.put(Names.upper(alias.getKey()), alias.getValue());
    }
  }

  public String name() {
    return name;
  }

  /** Every declaration, entities too. */
  public List<NamedType> types() {
    return types;
  }

  public List<Entity> entities() {
    return Collections.unmodifiableList(entities);
  }

  public List<Rule> globalRules() {
    return globalRules;
  }

  /** The WHERE rules of every declaration, and then the global rules. */
  public List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    types.forEach(type -> rules.addAll(type.rules()));
    rules.addAll(globalRules);
    return rules;
  }

  /** Finds a declaration by its name in any letter case. */
  public @Nullable NamedType type(String name) {
    NamedType type = byName.get(name);
    return type != null ? type : byName.get(Names.upper(name));
  }

  public @Nullable Entity entity(String name) {
    return type(name) instanceof Entity entity ? entity : null;
  }

  /** Finds a WHERE rule by the id that findings give it. */
  public @Nullable Rule rule(String id) {
    NamedType owner = type(id.substring(0, Math.max(0, id.indexOf('.'))));
    for (Rule rule : owner == null ? globalRules : owner.rules()) {
      if (rule.id().equalsIgnoreCase(id)) {
        return rule;
      }
    }
    return null;
  }

  /** The type of an instance of exactly this entity. */
  public InstanceType instanceType(Entity entity) {
    return instanceTypes.computeIfAbsent(entity, key -> InstanceTypes.regular(List.of(entity)));
  }

  /** The type of an instance of all these entities; supertypes may be left out. */
  public InstanceType instanceType(Collection<Entity> combined) {
    List<Entity> leaves = InstanceTypes.leaves(combined);
    return leaves.size() == 1
        ? instanceType(leaves.get(0))
        : instanceTypes.computeIfAbsent(leaves, key -> InstanceTypes.regular(leaves));
  }

  /**
   * The type of an instance as a file wrote it, whether or not it agrees with this schema. Only
   * regular types are remembered, so a reader keeps its own table of those that it has met.
   *
   * @param names the entity names in the file's order
   * @param counts how many values the file gives for each
   * @param external whether it is written as a list of partial entities, even a list of one
   */
  public InstanceType instanceType(List<String> names, int[] counts, boolean external) {
    return InstanceTypes.asWritten(this, names, counts, external);
  }

  /** The type that this schema gives to what another schema has read as the given one. */
  public InstanceType instanceType(InstanceType other) {
    return other == InstanceType.OPAQUE
        ? other
        : instanceType(
            other.parts().stream().map(InstanceType.Part::name).toList(),
            other.parts().stream().mapToInt(InstanceType.Part::count).toArray(),
            other.isExternal());
  }

  /** Something worked out from this schema once and kept with it, such as its Ecore form. */
  public <T> T attachment(Class<T> kind, Supplier<T> make) {
    // Making one may need another, which the map refuses while it computes.
    @Nullable Object[] holder = attachments.computeIfAbsent(kind, key -> new Object[1]);
    synchronized (holder) {
      Object known = holder[0];
      T made = known == null ? make.get() : kind.cast(known);
      holder[0] = made;
      return made;
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
