package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** The MIM instances that are being made from valid ARM instances. */
public final class MimDraft {
  private final Schema schema = BundledSchemas.mim();
  private final List<Instance> instances = new ArrayList<>();
  private final Map<Instance, Instance> images = new IdentityHashMap<>();
  private final Map<List<Object>, Instance> shared = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** The main MIM instance of an ARM instance. It can be referred to before it is defined. */
  public Instance image(Instance arm) {
    return images.computeIfAbsent(arm, key -> new Instance(Instance.UNNUMBERED));
  }

  /** An attribute's value, with the main MIM instance in place of each ARM instance. */
  @Nullable Object value(Instance arm, String attribute) {
    return Values.replaceReferences(arm.get(attribute), this::image);
  }

  /** Lets one MIM instance be the main one of a second ARM instance. */
  void alias(Instance arm, Instance mim) {
    images.put(arm, mim);
  }

  /** Defines the main instance with its values in the order of Part 21. */
  Instance define(Instance arm, String entity, @Nullable Object... values) {
    return fill(image(arm), instanceType(List.of(entity)), values);
  }

  /** Defines the main instance with no value set yet. */
  Instance define(Instance arm, List<String> entities) {
    InstanceType instanceType = instanceType(entities);
    return fill(image(arm), instanceType, new Instance(instanceType).values());
  }

  Instance add(String entity, @Nullable Object... values) {
    return add(List.of(entity), values);
  }

  Instance add(List<String> entities, @Nullable Object... values) {
    return fill(new Instance(Instance.UNNUMBERED), instanceType(entities), values);
  }

  /** Like {@link #add}, but makes only one instance with this content. */
  Instance share(String entity, @Nullable Object... values) {
    return share(List.of(entity), values);
  }

  Instance share(List<String> entities, @Nullable Object... values) {
    return shared.computeIfAbsent(
        Arrays.asList(entities, Values.key(values)), key -> add(entities, values));
  }

  /** Adds a name, id or description attribute, if there is a value for it. */
  void side(String kind, @Nullable Object value, Instance owner) {
    if (value != null) {
      add(kind + "_attribute", value, owner);
    }
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<Instance> instances() {
    return instances;
  }

  private InstanceType instanceType(List<String> entities) {
    return schema.instanceType(
        entities.stream().map(name -> Objects.requireNonNull(schema.entity(name), name)).toList());
  }

  private Instance fill(Instance instance, InstanceType instanceType, @Nullable Object[] values) {
    if (values.length != instanceType.size()) {
      throw new IllegalArgumentException(
          instanceType + " takes " + instanceType.size() + " values");
    }
    instance.define(instanceType, values);
    instances.add(instance);
    return instance;
  }
}
