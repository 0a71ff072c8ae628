package org.armature.mapping.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;

/** Finds the instances of a MIM population by their entity, and by what they refer to. */
final class MimIndex {
  private static final String VIEW = "product_definition";
  private static final String REFERENCE = "generic_product_definition_reference";

  /**
   * An instance of unrelated entities is read only as the first of these that it is of. AP242 has
   * views, such as assembly_component, that are relationships or shapes too.
   */
  private static final String[] PRECEDENCE = {
    "product",
    "product_definition_formation",
    VIEW,
    REFERENCE,
    "product_definition_relationship",
    "product_definition_formation_relationship",
    "product_category",
    "product_category_relationship",
    "application_protocol_definition",
    "context_dependent_shape_representation",
    "executed_action",
    "applied_action_assignment",
    "applied_identification_assignment"
  };

  private final List<Instance> labelled = new ArrayList<>();
  private final ArmDraft draft;
  private final Function<Backlink, Map<Instance, List<MimInstance>>> grouping = this::group;
  private final Map<InstanceType, List<Instance>> byType = new IdentityHashMap<>();
  private final Map<Backlink, Map<Instance, List<MimInstance>>> users = new IdentityHashMap<>();

  MimIndex(Population mim, ArmDraft draft) {
    this.draft = draft;
    for (Instance instance : mim.instances()) {
      if (!draft.types.declared(instance).entities().isEmpty() || isProductOrView(instance)) {
        byType.computeIfAbsent(draft.types.of(instance), key -> new ArrayList<>()).add(instance);
      }
      if (instance.label() != null && draft.types.declared(instance).isKnown()) {
        labelled.add(instance);
      }
    }
  }

  List<MimInstance> instancesOf(String entity) {
    List<MimInstance> found = new ArrayList<>();
    for (InstanceType type : byType.keySet()) {
      if (isReadAs(type, entity)) {
        byType.get(type).forEach(instance -> found.add(new MimInstance(draft, instance, entity)));
      }
    }
    found.sort(Comparator.comparingInt(mim -> mim.instance().index()));
    return found;
  }

  void mapLabelled(Map<String, Predicate<MimInstance>> filters) {
    Set<InstanceType> others = new HashSet<>(byType.keySet());
    filters.keySet().forEach(entity -> others.removeIf(type -> isReadAs(type, entity)));
    labelled.removeIf(instance -> others.contains(draft.types.of(instance)));
    for (Instance instance : labelled) {
      for (Map.Entry<String, Predicate<MimInstance>> filter : filters.entrySet()) {
        if (isReadAs(draft.types.of(instance), filter.getKey())) {
          MimInstance mim = new MimInstance(draft, instance, filter.getKey());
          Optional.of(mim).filter(filter.getValue()).ifPresent(MimInstance::image);
        }
      }
    }
  }

  /** Users whose reference is faulty count for the instance that does not exist. */
  List<MimInstance> users(Instance used, Backlink link) {
    return users.computeIfAbsent(link, grouping).getOrDefault(used, List.of());
  }

  private boolean isReadAs(InstanceType type, String name) {
    Entity entity = draft.types.entity(name, type);
    if (entity == null || !type.is(entity)) {
      return false;
    }
    for (String each : PRECEDENCE) {
      Entity first = draft.types.entity(each, type);
      if (first != null && type.is(first)) {
        // The ARM has one entity for what is both a view and a reference to one.
        return entity.isA(first) || each.equals(VIEW) && name.equals(REFERENCE);
      }
    }
    return true;
  }

  private Map<Instance, List<MimInstance>> group(Backlink link) {
    return instancesOf(link.entity()).stream()
        .filter(link.filter())
        .collect(Collectors.groupingBy(user -> user.peekAt(link.attribute(), "").instance()));
  }

  /**
   * Recognises subtypes that the schema lacks. Only views and products start with two strings or so
   * and have their contexts in fourth place.
   */
  private boolean isProductOrView(Instance unknown) {
    Object fourth = unknown.type().size() >= 4 ? unknown.values()[3] : null;
    if (fourth instanceof Instance context) {
      return context.type().isKnown()
          && draft.types.is(context.type(), "product_definition_context")
          && draft.types.takeFor(unknown, draft.types.named(VIEW));
    }
    return fourth instanceof Object[] contexts
        && contexts.length > 0
        && contexts[0] instanceof Instance context
        && draft.types.is(context.type(), "product_context")
        && draft.types.takeFor(unknown, draft.types.named("product"));
  }
}
