package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.Symbol;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Questions about instances of the bundled ARM, whose entities go by name here. */
public final class ArmEntities {
  private static final Map<String, InstanceType> TYPES = new ConcurrentHashMap<>();

  private static final String[] HELPERS = {
    "Value_with_unit",
    "Unit",
    "Derived_unit_element",
    "Representation",
    "Representation_item",
    "Representation_context",
    "View_definition_context",
    "Activity_method",
    "External_source_identification",
    "Axis_placement_mapping",
    "Independent_property",
    "Document_type",
    "Calendar_date",
    "Date_time",
    "Local_time",
    "Time_offset",
    "Approval_status",
    "Type_qualifier",
    "Value_format_type_qualifier",
    "Plus_minus_bounds",
    "Limits_and_fits",
    "Dimension_value_with_limitation",
    "Tolerance_range",
    "Measurement_path",
    "General_datum_reference",
    "Datum_reference_modifier_with_value"
  };
  private static final List<String> TOWARDS_PRODUCT =
      List.of("relating_view", "defined_version", "relating_version", "of_product");

  private ArmEntities() {}

  public static boolean is(@Nullable Object value, String entity) {
    return value instanceof Instance instance && instance.type().is(entity(entity));
  }

  public static boolean isAny(@Nullable Object value, String... entities) {
    return rank(value, entities) < entities.length;
  }

  /** The place of the first of these entities that a value is of, or else their number. */
  public static int rank(@Nullable Object value, String... entities) {
    int rank = 0;
    while (rank < entities.length && !is(value, entities[rank])) {
      rank++;
    }
    return rank;
  }

  /** Whether a value is of the entity, or cannot be read. */
  public static boolean mayBe(Object value, String entity) {
    return value == Values.Marker.UNREADABLE || is(value, entity);
  }

  public static boolean isExactly(Instance instance, String entity) {
    return instance.type().leaves().equals(instanceType(entity).leaves());
  }

  /** Whether it only serves other instances, so that a STEP file's unused ones are passed over. */
  public static boolean isHelper(Instance instance) {
    return isAny(instance, HELPERS);
  }

  /** Whether it is worth keeping though nothing uses it. A measure needs its representation. */
  public static boolean standsAlone(Instance instance) {
    return !isHelper(instance)
        || is(instance, "File_location_identification")
        || is(instance, "Representation")
            && Values.elements(instance.get("items")).stream()
                .anyMatch(item -> is(item, "Measure_item"));
  }

  /** Whether a value is an item of an enumeration of the ARM. */
  public static boolean hasItem(String enumeration, @Nullable Object value) {
    return value instanceof Symbol
        && BundledSchemas.arm().type(enumeration) instanceof EnumerationType type
        && type.items().contains(value);
  }

  /** Makes an instance one of a subtype, whose further attributes are unset. */
  public static Instance narrow(Instance instance, String subtype) {
    InstanceType type = instanceType(subtype);
    instance.define(type, Arrays.copyOf(instance.values(), type.size()));
    return instance;
  }

  /** The product of a version or view, or of the relating end of a relationship. */
  public static @Nullable Instance productOf(@Nullable Object value) {
    Object next = value;
    for (String step : TOWARDS_PRODUCT) {
      if (next instanceof Instance instance && instance.type().slot(step) != null) {
        next = instance.get(step);
      }
    }
    return next instanceof Instance product && is(product, "Product") ? product : null;
  }

  /** An instance's primary shape and then its auxiliary ones. */
  public static List<Instance> shapesOf(Instance owner) {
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

  /** The type of an entity, or of several that are joined by {@code " & "}. */
  public static InstanceType instanceType(String entities) {
    InstanceType known = TYPES.get(entities);
    return known != null
        ? known
        : TYPES.computeIfAbsent(entities, key -> instanceType(BundledSchemas.arm(), key));
  }

  public static InstanceType instanceType(Schema schema, String entities) {
    return schema.instanceType(
        Stream.of(entities.split(" & "))
            .map(name -> Objects.requireNonNull(schema.entity(name), name))
            .toList());
  }

  public static Population population() {
    return new Population(SchemaChoice.of(BundledSchemas.arm()), new Envelope());
  }

  public static Entity entity(String name) {
    return instanceType(name).leaves().get(0);
  }
}
