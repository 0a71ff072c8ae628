package org.armature.validation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.armature.schema.SubtypeConstraint;
import org.armature.schema.data.SchemaChoice;
import org.armature.validation.Severity;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** What is wrong with the entities that an instance names, whatever its values are. */
final class CombinationCheck {
  private final InstanceType type;
  private final List<StructuralFault> faults = new ArrayList<>(0);

  private CombinationCheck(InstanceType type) {
    this.type = type;
  }

  static List<StructuralFault> faults(InstanceType type, SchemaChoice choice) {
    CombinationCheck check = new CombinationCheck(type);
    for (InstanceType.Part part : type.parts()) {
      check.checkPart(part, choice);
    }
    // Which entities may combine differs between the schemas for which one stands in.
    if (type.isKnown() && !choice.standIn() && check.isWhole()) {
      check.checkSubtypes();
    }
    return check.faults;
  }

  /** Whether a stand-in schema cannot judge instances of this type. */
  static boolean varies(InstanceType type) {
    return type.entities().stream().anyMatch(Entity::variesByEdition);
  }

  private void checkPart(InstanceType.Part part, SchemaChoice choice) {
    if (part.entity() == null && !choice.standIn()) {
      List<String> known = choice.schema().entities().stream().map(Entity::name).toList();
      faults.add(
          StructuralFault.of(
              StructuralRule.UNKNOWN_ENTITY,
              "the schema "
                  + choice.name()
                  + " has no entity "
                  + part.name()
                  + Names.suggestion(part.name(), known)));
    } else if (part.count() != part.expected()) {
      Entity entity = Objects.requireNonNull(part.entity());
      List<String> names =
          (type.isExternal() ? List.of(entity) : entity.lineage())
              .stream()
                  .flatMap(above -> above.storedAttributes().stream())
                  .map(Attribute::name)
                  .toList();
      faults.add(
          StructuralFault.of(
              StructuralRule.ATTRIBUTE_COUNT,
              part.name()
                  + " takes "
                  + Phrases.count(part.expected(), "value")
                  + (names.isEmpty() ? "" : " (" + String.join(", ", names) + ")")
                  + ", but has "
                  + part.count()));
    }
  }

  /** Part 21 lists every supertype of a complex instance, and each once. */
  private boolean isWhole() {
    List<Entity> listed = new ArrayList<>();
    for (InstanceType.Part part : type.isExternal() ? type.parts() : List.<InstanceType.Part>of()) {
      if (listed.contains(part.entity())) {
        return refuse("the complex instance lists " + part.name() + " twice");
      }
      listed.add(part.entity());
    }
    for (Entity entity : type.entities()) {
      if (type.isExternal() && !listed.contains(entity)) {
        return refuse("the complex instance lacks its supertype " + entity);
      }
    }
    Set<Entity> connected = new HashSet<>(type.leaves().get(0).lineage());
    List<Entity> apart = new ArrayList<>(type.leaves());
    while (apart.removeIf(leaf -> joins(leaf, connected))) {
      if (apart.isEmpty()) {
        return true;
      }
    }
    return refuse(
        type.leaves().get(0)
            + " and "
            + apart.get(0)
            + " have no supertype in common, so one instance cannot be both");
  }

  private static boolean joins(Entity leaf, Set<Entity> connected) {
    if (Collections.disjoint(leaf.lineage(), connected)) {
      return false;
    }
    connected.addAll(leaf.lineage());
    return true;
  }

  private boolean refuse(String message) {
    faults.add(StructuralFault.of(StructuralRule.SUBTYPE_COMBINATION, message));
    return false;
  }

  private void checkSubtypes() {
    for (Entity entity : type.entities()) {
      if (entity.isAbstract() && type.leaves().contains(entity)) {
        String choices =
            entity.subtypes().isEmpty()
                ? ""
                : "; use a subtype such as " + some(concreteSubtypes(entity), " or ");
        faults.add(
            StructuralFault.of(StructuralRule.ABSTRACT_ENTITY, entity + " is abstract" + choices));
        continue;
      }
      for (SubtypeConstraint constraint : entity.subtypeConstraints()) {
        String message = violation(entity, constraint);
        if (message != null) {
          faults.add(
              new StructuralFault(
                  Severity.ERROR,
                  Objects.requireNonNullElse(
                      constraint.name(), StructuralRule.SUBTYPE_COMBINATION.id()),
                  message,
                  false));
        }
      }
    }
  }

  private @Nullable String violation(Entity supertype, SubtypeConstraint constraint) {
    SubtypeConstraint.Term term = constraint.term();
    if (term != null && !present(term).isEmpty() && !allows(term)) {
      List<Entity> present = List.copyOf(present(term));
      return present.size() > 1
          ? "one "
              + supertype
              + " cannot be "
              + (present.size() == 2 ? "both " : "all of ")
              + some(present, " and ")
          : present.get(0) + " cannot stand alone among the subtypes of " + supertype + ": " + term;
    }
    if (!constraint.totalOver().isEmpty() && constraint.totalOver().stream().noneMatch(type::is)) {
      return "every " + supertype + " must be " + some(constraint.totalOver(), " or ");
    }
    return null;
  }

  /** Whether a term of which the instance has some subtypes allows just those. */
  private boolean allows(SubtypeConstraint.Term term) {
    if (!(term instanceof SubtypeConstraint.Combination combination)) {
      return true;
    }
    List<SubtypeConstraint.Term> operands = combination.operands();
    Set<Entity> all = present(term);
    return switch (combination.operator()) {
      case ONEOF ->
          operands.stream().anyMatch(operand -> present(operand).equals(all) && allows(operand));
      case AND ->
          operands.stream().allMatch(operand -> !present(operand).isEmpty() && allows(operand));
      case ANDOR ->
          operands.stream().allMatch(operand -> present(operand).isEmpty() || allows(operand));
    };
  }

  private Set<Entity> present(SubtypeConstraint.Term term) {
    Set<Entity> present = new LinkedHashSet<>();
    if (term instanceof SubtypeConstraint.Combination combination) {
      for (SubtypeConstraint.Term operand : combination.operands()) {
        present.addAll(present(operand));
      }
    } else if (term instanceof SubtypeConstraint.Subtype subtype && type.is(subtype.entity())) {
      present.add(subtype.entity());
    }
    return present;
  }

  private static List<Entity> concreteSubtypes(Entity entity) {
    return entity.subtypes().stream()
        .flatMap(
            subtype ->
                subtype.isAbstract() ? concreteSubtypes(subtype).stream() : Stream.of(subtype))
        .distinct()
        .limit(3)
        .toList();
  }

  private static String some(List<Entity> entities, String conjunction) {
    return entities.stream().map(Entity::name).collect(Collectors.joining(conjunction));
  }
}
