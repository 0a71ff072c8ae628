package org.armature.schema.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.jspecify.annotations.Nullable;

/** The instances of one file, in the file's order, followed by those that it imports. */
public final class Population {
  private final SchemaChoice choice;
  private final Envelope envelope;
  private final ArrayList<Instance> instances = new ArrayList<>();
  private final List<String> imports = new ArrayList<>();
  private @Nullable TypeIndex byType;
  private int ownCount;
  private boolean incomplete;

  public Population(SchemaChoice choice, Envelope envelope) {
    this.choice = choice;
    this.envelope = envelope;
  }

  public SchemaChoice choice() {
    return choice;
  }

  public Schema schema() {
    return choice.schema();
  }

  public Envelope envelope() {
    return envelope;
  }

  /** The paths that the file imports, as it spells them. */
  public List<String> imports() {
    return imports;
  }

  /** Adds one of the file's own instances. They all come before the first imported one. */
  public Instance add(Instance instance) {
    if (ownCount != instances.size()) {
      throw new IllegalStateException("own instances come before imported ones");
    }
    addImported(instance);
    ownCount++;
    return instance;
  }

  /**
   * Makes room for about so many instances, since growing step by step leaves twice as much behind.
   */
  public void expect(int count) {
    instances.ensureCapacity(count);
  }

  public void addImported(Instance instance) {
    instance.setIndex(instances.size());
    instances.add(instance);
  }

  /** Own and imported instances, inline ones too. */
  public List<Instance> instances() {
    return Collections.unmodifiableList(instances);
  }

  public List<Instance> ownInstances() {
    return instances().subList(0, ownCount);
  }

  /** The one at this place in {@link #instances}. */
  public Instance instance(int index) {
    return instances.get(index);
  }

  /** It is built on first use, and no instance may get another type after that. */
  public synchronized TypeIndex byType() {
    if (byType == null || byType.size() != instances.size()) {
      byType = new TypeIndex(this);
    }
    return byType;
  }

  /** A new list of the instances of an entity and its subtypes. */
  public List<Instance> instancesOf(Entity entity) {
    TypeIndex index = byType();
    List<Instance> found = new ArrayList<>();
    for (int place : index.indexes(index.groupsOf(entity))) {
      found.add(instances.get(place));
    }
    return found;
  }

  /**
   * Moves the instances to a population under another schema, and gives each its type there. Their
   * order and values stay. This population must not be used afterwards.
   */
  public Population moveTo(SchemaChoice other) {
    Population moved = new Population(other, envelope);
    moved.instances.addAll(instances);
    moved.imports.addAll(imports);
    moved.ownCount = ownCount;
    moved.incomplete = incomplete;
    Map<InstanceType, InstanceType> types = new IdentityHashMap<>();
    Function<InstanceType, InstanceType> lookUp = other.schema()::instanceType;
    for (Instance instance : instances) {
      instance.define(types.computeIfAbsent(instance.type(), lookUp), instance.values());
    }
    return moved;
  }

  /**
   * Whether the reader had to drop something, as after a syntax error. Writing the population would
   * then lose data, and that nothing refers to an instance proves nothing.
   */
  public boolean isIncomplete() {
    return incomplete;
  }

  public void markIncomplete() {
    incomplete = true;
  }
}
