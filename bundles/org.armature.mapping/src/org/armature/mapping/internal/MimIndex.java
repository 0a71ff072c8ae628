package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** The few MIM instances that the mapping starts from or looks up backwards, found in one pass. */
final class MimIndex {
  /** What an instance is to the mapping; the first that fits. */
  enum Role {
    PRODUCT("product"),
    VERSION("product_definition_formation"),
    VIEW("product_definition"),
    VIEW_REFERENCE("generic_product_definition_reference"),
    VIEW_RELATIONSHIP("product_definition_relationship"),
    VERSION_RELATIONSHIP("product_definition_formation_relationship"),
    CATEGORY("product_category"),
    CATEGORY_RELATIONSHIP("product_category_relationship"),
    PROTOCOL("application_protocol_definition"),
    PLACEMENT("context_dependent_shape_representation"),
    ACTIVITY("executed_action"),
    ACTIVITY_ASSIGNMENT("applied_action_assignment"),
    IDENTIFICATION("applied_identification_assignment"),
    NAME("name_attribute", "named_item"),
    ID("id_attribute", "identified_item"),
    DESCRIPTION("description_attribute", "described_item"),
    ROLE("role_association", "item_with_role"),
    CONTEXT("product_definition_context_association", "definition"),
    SHAPE("product_definition_shape", "definition"),
    SHAPE_MODEL("shape_definition_representation", "definition"),
    EXTENT("representation_relationship", "rep_1"),
    UNIT_REMARK("measure_with_unit", "unit_component"),
    OBJECT("characterized_object"),
    /** Of a simple entity that the schema lacks, so perhaps of a subtype of one that it has. */
    UNKNOWN(""),
    /** Mapped only if something uses it, or its author has named it. */
    OTHER("");

    private final String entity;
    private final @Nullable String owner;

    Role(String entity) {
      this.entity = entity;
      owner = null;
    }

    Role(String entity, String owner) {
      this.entity = entity;
      this.owner = entity + "." + owner;
    }
  }

  private final MimData data;
  private final Map<Role, List<Instance>> byRole = new EnumMap<>(Role.class);
  private final Map<Role, Map<Instance, List<Instance>>> byOwner = new EnumMap<>(Role.class);
  private boolean shapesInDoubt;

  MimIndex(Population mim, MimData data) {
    this.data = data;
    shapesInDoubt = mim.isIncomplete();
    Map<InstanceType, Role> roles = new IdentityHashMap<>();
    for (Instance instance : mim.instances()) {
      Role role = roles.get(instance.type());
      if (role == null) {
        role = roleOf(instance.type());
        roles.put(instance.type(), role);
      }
      role = refine(role, instance);
      if (role != Role.OTHER || instance.label() != null) {
        add(role, instance);
      }
    }
  }

  List<Instance> all(Role role) {
    return byRole.getOrDefault(role, List.of());
  }

  /** The instances in a role that point back at their owner. */
  List<Instance> of(Instance owner, Role role) {
    Map<Instance, List<Instance>> owners = byOwner.get(role);
    List<Instance> found = owners == null ? List.of() : owners.getOrDefault(owner, List.of());
    for (Instance instance : found) {
      data.get(instance, Objects.requireNonNull(role.owner));
    }
    return found;
  }

  /** Whether a shape may have been lost to a fault that has been reported. */
  boolean areShapesInDoubt() {
    return shapesInDoubt;
  }

  private Role roleOf(InstanceType instanceType) {
    for (Role role : Role.values()) {
      if (role == Role.OBJECT
          ? data.isExactly(instanceType, role.entity)
          : data.is(instanceType, role.entity)) {
        return role;
      }
    }
    return instanceType.entities().isEmpty() && instanceType.size() >= 4
        ? Role.UNKNOWN
        : Role.OTHER;
  }

  private Role refine(Role role, Instance instance) {
    if (role == Role.UNKNOWN) {
      return guess(instance);
    } else if (role == Role.EXTENT) {
      return Conventions.EXTENT_ASSOCIATION.equals(
              data.peek(instance, "representation_relationship.name"))
          ? role
          : Role.OTHER;
    } else if (role == Role.UNIT_REMARK) {
      return data.peek(instance, "measure_with_unit.value_component") instanceof Values.Typed typed
              && typed.value() instanceof String text
              && text.startsWith(Conventions.UNIT_REMARK)
          ? role
          : Role.OTHER;
    }
    return role;
  }

  /**
   * Only views and products start with two strings or so and have their contexts in fourth place.
   */
  private Role guess(Instance instance) {
    Object fourth = instance.values()[3];
    if (fourth instanceof Instance context && context.type().isKnown()) {
      if (data.is(context.type(), "product_definition_context")
          && data.as(instance, "product_definition") != null) {
        return Role.VIEW;
      }
    } else if (fourth instanceof Object[] contexts
        && contexts.length > 0
        && contexts[0] instanceof Instance context
        && data.is(context.type(), "product_context")
        && data.as(instance, "product") != null) {
      return Role.PRODUCT;
    }
    return Role.OTHER;
  }

  private void add(Role role, Instance instance) {
    if (role.owner == null) {
      byRole.computeIfAbsent(role, key -> new ArrayList<>()).add(instance);
    } else if (data.peek(instance, role.owner) instanceof Instance owner) {
      byOwner
          .computeIfAbsent(role, key -> new IdentityHashMap<>())
          .computeIfAbsent(owner, key -> new ArrayList<>(1))
          .add(instance);
    } else {
      shapesInDoubt |= role == Role.SHAPE || role == Role.SHAPE_MODEL;
    }
  }
}
