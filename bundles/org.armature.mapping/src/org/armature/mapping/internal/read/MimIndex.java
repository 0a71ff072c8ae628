package org.armature.mapping.internal.read;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.TypeIndex;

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
  private final Map<InstanceType, List<Instance>> byType = new LinkedHashMap<>();
  private final Map<Backlink, Map<Instance, List<MimInstance>>> users = new IdentityHashMap<>();

  MimIndex(Population mim, ArmDraft draft) {
    this.draft = draft;
    for (TypeIndex.Group group : mim.byType().groups()) {
      InstanceType declared = draft.types.declared(mim.byType().first(group));
      List<Instance> members = new Members(mim, group.indexes());
      if (!declared.entities().isEmpty()) {
        byType.merge(declared, members, MimIndex::joined);
      } else {
        members.stream()
            .filter(this::isProductOrView)
            .collect(Collectors.groupingBy(draft.types::of))
            .forEach((type, taken) -> byType.merge(type, taken, MimIndex::joined));
      }
    }
    for (int i = 0, size = mim.instances().size(); i < size; i++) {
      Instance instance = mim.instance(i);
      if (instance.label() != null && draft.types.declared(instance).isKnown()) {
        labelled.add(instance);
      }
    }
  }

  private static List<Instance> joined(List<Instance> one, List<Instance> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  /** Most types are of geometry, for whose instances nobody asks. */
  private static final class Members extends AbstractList<Instance> {
    private final Population population;
    private final int[] indexes;

    Members(Population population, int[] indexes) {
      this.population = population;
      this.indexes = indexes;
    }

    @Override
    public Instance get(int position) {
      return population.instance(indexes[position]);
    }

    @Override
    public int size() {
      return indexes.length;
    }
  }

  /** Those that are read as this entity, in the order of the file. */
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
