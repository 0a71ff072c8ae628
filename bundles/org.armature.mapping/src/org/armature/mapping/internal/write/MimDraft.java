package org.armature.mapping.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * The MIM instances that are being made from valid ARM instances, and the rules that make them. A
 * complex entity is named as in {@code "length_unit & si_unit"}.
 */
public final class MimDraft {
  /** The name of AP242's long form. */
  public static final String SCHEMA_NAME = "ap242_managed_model_based_3d_engineering_mim_lf";

  private final Schema schema = BundledSchemas.mim();
  private final Map<String, InstanceType> types = new HashMap<>();
  private final Map<Entity, BiConsumer<MimDraft, Instance>> rules = new LinkedHashMap<>();
  private final List<Consumer<MimDraft>> after = new ArrayList<>();
  private final List<String> left = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>();
  private final Map<Instance, Instance> images = new IdentityHashMap<>();
  private final Map<List<Object>, Instance> shared = new HashMap<>();
  private final Set<List<@Nullable Object>> keys = new HashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private List<Instance> sources = List.of();
  private Predicate<Instance> inline = arm -> false;
  private int madeUpIds;
  private boolean laterEdition;

  /**
   * Maps every instance of an ARM entity; the action must {@link #define} its image. The first rule
   * that fits an instance takes it, unless a later one is for a subtype of that rule's entity.
   */
  public void mapAll(String entity, BiConsumer<MimDraft, Instance> action) {
    rules.putIfAbsent(ArmEntities.entity(entity), action);
  }

  /** Keeps the rule of a supertype from these entities, which are then left behind. */
  public void leaveBehind(String... entities) {
    left.addAll(List.of(entities));
  }

  /** Adds a step for when every image is defined. */
  public void afterAll(Consumer<MimDraft> step) {
    after.add(step);
  }

  public boolean hasRule(Instance arm) {
    return ruleOf(arm) != null && left.stream().noneMatch(entity -> ArmEntities.is(arm, entity));
  }

  /** Runs the modules on instances that all have a rule, and gives what they made. */
  public List<Instance> write(List<Instance> valid, Predicate<Instance> isInline) {
    sources = valid;
    inline = isInline;
    valid.forEach(arm -> Objects.requireNonNull(ruleOf(arm)).accept(this, arm));
    after.forEach(step -> step.accept(this));
    return instances;
  }

  /** The ARM instances of these entities. */
  public List<Instance> sources(String... entities) {
    return sources.stream().filter(arm -> ArmEntities.isAny(arm, entities)).toList();
  }

  /** Whether an ARM instance has no label and only one user, whose image may carry it too. */
  public boolean isInline(Instance arm) {
    return inline.test(arm);
  }

  /** The main MIM instance of an ARM instance. It can be referred to before it is defined. */
  public Instance image(Instance arm) {
    return images.computeIfAbsent(arm, key -> new Instance(Instance.UNNUMBERED));
  }

  /** An attribute's value, with its image in place of each ARM instance. */
  public @Nullable Object value(Instance arm, String attribute) {
    return Values.replaceReferences(arm.get(attribute), this::image);
  }

  /** Lets one MIM instance be the image of a second ARM instance. */
  public void alias(Instance arm, Instance mim) {
    images.put(arm, mim);
  }

  /** Defines the image with its values in the order of Part 21. */
  public Instance define(Instance arm, String entity, @Nullable Object... values) {
    return fill(image(arm), entity, values);
  }

  /** Defines the image with the values of the attributes that have one name at both levels. */
  public Instance copy(Instance arm, String entity, String... attributes) {
    Instance made = define(arm, entity, new Instance(type(entity)).values());
    for (String attribute : attributes) {
      made.set(attribute, value(arm, attribute));
    }
    return made;
  }

  public Instance add(String entity, @Nullable Object... values) {
    return fill(new Instance(Instance.UNNUMBERED), entity, values);
  }

  /** Like {@link #add}, but makes only one instance with this content. */
  public Instance share(String entity, @Nullable Object... values) {
    return shared.computeIfAbsent(
        Arrays.asList(entity, Values.key(values)), key -> add(entity, values));
  }

  /** Adds a name, id or description attribute, if there is a value for it. */
  public void side(String kind, @Nullable Object value, Instance owner) {
    if (value != null) {
      add(kind + "_attribute", value, owner);
    }
  }

  /** Gives an instance an object_role, if there is a name for it. */
  public void role(@Nullable Object name, Instance owner) {
    if (name != null) {
      add("role_association", share("object_role", name, null), owner);
    }
  }

  public String madeUpId() {
    return MimStrings.MADE_UP_ID + ++madeUpIds;
  }

  /** Whether one of AP242's uniqueness rules has had these values before. */
  public boolean isRepeated(String rule, @Nullable Object... values) {
    return !keys.add(Arrays.asList(rule, Arrays.asList(values)));
  }

  public void checkUnique(String rule, String fact, @Nullable Object... values) {
    if (isRepeated(rule, values)) {
      noteBreach(rule, fact);
    }
  }

  /** Notes that the data breaks a rule which only AP242 has. */
  public void noteBreach(String rule, String fact) {
    note(fact + ", which AP242 forbids (" + rule + ").");
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Has the header name no edition, for an entity that the first edition of AP242 lacks. */
  public void needLaterEdition() {
    laterEdition = true;
  }

  public Set<String> notes() {
    return notes;
  }

  /** An empty population with the header. With none, the Part 21 writer names the first edition. */
  public Population newPopulation() {
    Envelope envelope = new Envelope();
    if (laterEdition) {
      Object[] blank = {""};
      add(envelope, "FILE_DESCRIPTION", blank, "2;1");
      add(envelope, "FILE_NAME", "", "1970-01-01T00:00:00", blank, blank, "Armature", "", "");
      add(envelope, "FILE_SCHEMA", (Object) new Object[] {Names.upper(SCHEMA_NAME)});
    }
    return new Population(SchemaChoice.of(schema), envelope);
  }

  private static void add(Envelope envelope, String entry, Object... values) {
    envelope.header().add(new Envelope.HeaderEntry(entry, Values.elements(values)));
  }

  private @Nullable BiConsumer<MimDraft, Instance> ruleOf(Instance arm) {
    Entity best = null;
    for (Entity entity : rules.keySet()) {
      if (arm.type().is(entity) && (best == null || entity.isA(best))) {
        best = entity;
      }
    }
    return rules.get(best);
  }

  private InstanceType type(String entity) {
    return types.computeIfAbsent(entity, key -> ArmEntities.instanceType(schema, key));
  }

  private Instance fill(Instance instance, String entity, @Nullable Object[] values) {
    InstanceType type = type(entity);
    if (values.length != type.size()) {
      throw new IllegalArgumentException(type + " takes " + type.size() + " values");
    }
    instance.define(type, values);
    instances.add(instance);
    return instance;
  }
}
