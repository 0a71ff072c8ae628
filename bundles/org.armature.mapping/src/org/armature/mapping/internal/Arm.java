package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Questions about instances of the bundled ARM, whose entities go by name here. */
public final class Arm {
  private static final Map<String, Entity> ENTITIES = new ConcurrentHashMap<>();

  private static final List<String> HELPERS =
      List.of(
          "Value_with_unit",
          "Unit",
          "Derived_unit_element",
          "Representation",
          "Representation_item",
          "Representation_context",
          "View_definition_context",
          "Activity_method",
          "External_source_identification");
  private static final List<String> TOWARDS_PRODUCT =
      List.of("relating_view", "defined_version", "relating_version", "of_product");

  private Arm() {}

  public static boolean is(@Nullable Object value, String entity) {
    return value instanceof Instance instance && instance.type().is(entity(entity));
  }

  static boolean isExactly(Instance instance, String entity) {
    return instance.type().leaves().equals(List.of(entity(entity)));
  }

  /** Whether it only serves other instances, so that a STEP file's unused ones are passed over. */
  public static boolean isHelper(Instance instance) {
    return HELPERS.stream().anyMatch(entity -> is(instance, entity));
  }

  /**
   * The product that a product, version or view belongs to, or the relating end of a relationship.
   */
  static @Nullable Instance productOf(@Nullable Object value) {
    Object next = value;
    for (String step : TOWARDS_PRODUCT) {
      if (next instanceof Instance instance && instance.type().slot(step) != null) {
        next = instance.get(step);
      }
    }
    return next instanceof Instance product && is(product, "Product") ? product : null;
  }

  /** An instance's primary shape and then its auxiliary ones. */
  static List<Instance> shapesOf(Instance owner) {
    List<Instance> shapes = new ArrayList<>();
    Values.forEachReference(owner.get("primary_shape_representation"), shapes::add);
    Values.forEachReference(owner.get("auxiliary_shape_representations"), shapes::add);
    return shapes;
  }

  /** For each instance that is used, one user for each reference to it. */
  public static Map<Instance, List<Instance>> users(List<Instance> instances) {
    Map<Instance, List<Instance>> users = new IdentityHashMap<>();
    for (Instance user : instances) {
      Values.forEachReference(
          user.values(),
          target -> users.computeIfAbsent(target, key -> new ArrayList<>(1)).add(user));
    }
    return users;
  }

  static InstanceType instanceType(String entity) {
    return BundledSchemas.arm().instanceType(entity(entity));
  }

  static InstanceType instanceType(List<String> entities) {
    return BundledSchemas.arm().instanceType(entities.stream().map(Arm::entity).toList());
  }

  static Population population() {
    return new Population(new SchemaChoice(BundledSchemas.arm(), "arm", false), new Envelope());
  }

  private static Entity entity(String name) {
    Entity known = ENTITIES.get(name);
    if (known == null) {
      known = Objects.requireNonNull(BundledSchemas.arm().entity(name), name);
      ENTITIES.put(name, known);
    }
    return known;
  }
}
