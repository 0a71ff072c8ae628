package org.armature.mapping.internal.read;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.armature.mapping.internal.ArmEntities;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/**
 * A MIM instance, read by the attributes of one entity. A value that is missing, faulty or of
 * another type than asked for is {@link Values.Marker#UNREADABLE}. A reference that leads nowhere
 * gives an instance that does not exist, and all of its values are unreadable.
 */
public final class MimInstance {
  private static final Instance NONE = new Instance(Instance.UNNUMBERED);

  private final ArmDraft draft;
  private final Instance instance;
  private final MimTypes.NamedEntity entity;

  MimInstance(ArmDraft draft, @Nullable Object value, String entity) {
    this.draft = draft;
    this.entity = draft.types.named(entity);
    instance = value instanceof Instance target ? target : NONE;
  }

  public Instance instance() {
    return instance;
  }

  /** The same instance, as the readings that the mapping shares with {@code check} take it. */
  public StepInstance step() {
    return draft.step().instance(instance);
  }

  public boolean exists() {
    return instance != NONE;
  }

  public boolean is(String other) {
    return draft.types.is(draft.types.of(instance), other);
  }

  public boolean isExactly(String other) {
    InstanceType type = draft.types.declared(instance);
    Entity known = draft.types.entity(other, type);
    return type.isKnown() && type.leaves().size() == 1 && type.leaves().get(0) == known;
  }

  /** The same instance, read by the attributes of another entity. */
  public MimInstance as(String other) {
    return new MimInstance(draft, instance, other);
  }

  /**
   * Exists only if it is of its entity. Ask only where the schema calls for that entity: an
   * instance of an unknown entity is then taken for a subtype if its first values fit.
   */
  public MimInstance checked() {
    return exists() && draft.types.takeFor(instance, entity)
        ? this
        : new MimInstance(draft, null, "");
  }

  /** A value that goes into the ARM, or that the ARM implies: it is not left behind. */
  public @Nullable Object get(String attribute) {
    Slot slot = slot(attribute);
    draft.account.setCarried(instance, slot, true);
    return instance.get(slot);
  }

  /** A value that is only looked at. */
  public @Nullable Object peek(String attribute) {
    return instance.get(slot(attribute));
  }

  public boolean has(String attribute, String text) {
    return text.equals(peek(attribute));
  }

  /** Like {@link #has}, for a mark that the ARM data will imply. */
  public boolean hasMark(String attribute, String mark) {
    return has(attribute, mark) && get(attribute) != null;
  }

  public Object text(String attribute) {
    return get(attribute) instanceof String text ? text : UNREADABLE;
  }

  public @Nullable Object optionalText(String attribute) {
    Object value = get(attribute);
    return value == null || value instanceof String ? value : UNREADABLE;
  }

  /** A string for an optional attribute of the ARM: one that is blank or unreadable is unset. */
  public @Nullable String words(String attribute) {
    return get(attribute) instanceof String text && !text.isBlank() ? text : null;
  }

  /** An enumeration item, if the ARM's enumeration has it too. */
  public Object item(String attribute, String enumeration) {
    return ArmEntities.hasItem(enumeration, peek(attribute))
        ? Objects.requireNonNull(get(attribute))
        : UNREADABLE;
  }

  public Object integer(String attribute) {
    Object value = get(attribute);
    return value instanceof Long || value instanceof BigInteger ? value : UNREADABLE;
  }

  public @Nullable Object optionalInteger(String attribute) {
    return peek(attribute) == null ? null : integer(attribute);
  }

  /** Follows a reference as {@link #get} does, to be read as the given entity. */
  public MimInstance follow(String attribute, String target) {
    return new MimInstance(draft, get(attribute), target);
  }

  /** Follows a reference as {@link #peek} does. */
  public MimInstance peekAt(String attribute, String target) {
    return new MimInstance(draft, peek(attribute), target);
  }

  /** The instances in an aggregate, even if another of its members is faulty. */
  public List<MimInstance> members(String attribute, String target) {
    Slot slot = slot(attribute);
    draft.account.setCarried(instance, slot, true);
    List<MimInstance> members = new ArrayList<>();
    Values.forEachReference(
        slot == null ? null : instance.values()[slot.index()],
        member -> members.add(new MimInstance(draft, member, target)));
    return members;
  }

  /** The instances that refer to this one, in the order of the file. */
  public List<MimInstance> users(Backlink link) {
    List<MimInstance> users = exists() ? draft.index.users(instance, link) : List.of();
    for (MimInstance user : users) {
      user.get(link.attribute());
    }
    return users;
  }

  /** The first of the {@link #users}, which may not exist. */
  public MimInstance user(Backlink link) {
    List<MimInstance> users = users(link);
    return users.isEmpty() ? new MimInstance(draft, null, "") : users.get(0);
  }

  /** Whether one of the {@link #users} may have been lost to a fault that has been reported. */
  public boolean mayLackUsers(Backlink link) {
    return draft.mim.isIncomplete() || !draft.index.users(NONE, link).isEmpty();
  }

  /** The name, id or description that a separate instance gives this one; null if none does. */
  public @Nullable Object sideValue(Backlink link, Instance arm) {
    MimInstance side = user(link);
    return side.exists() ? side.carriedBy(arm).text("attribute_value") : null;
  }

  /** The name of the object_role that a separate instance gives this one; null if none does. */
  public @Nullable Object role(Instance arm) {
    MimInstance link = user(Backlink.ROLE);
    MimInstance role = link.follow("role", "object_role");
    if (!role.exists()) {
      return null;
    }
    link.carriedBy(arm);
    return role.carriedBy(arm).text("name");
  }

  /** What the rule of its entity makes of it: always the same ARM instance, or unreadable. */
  public Object image() {
    return exists()
        ? image(entity.images, Objects.requireNonNull(entity.rule, "a rule"))
        : UNREADABLE;
  }

  /** Like {@link #image()}, by a rule that only its own module needs. Each kind has one image. */
  public Object image(String kind, ArmDraft.ReadingRule rule) {
    return image(draft.types.named(kind).images, rule);
  }

  private Object image(Map<Instance, Instance> images, ArmDraft.ReadingRule rule) {
    Instance arm = images.get(instance);
    if (arm == null && exists()) {
      arm = rule.apply(this);
      if (arm != null) {
        images.put(instance, arm);
      }
    }
    return arm == null ? UNREADABLE : arm;
  }

  public Object imageIf(String other) {
    return is(other) ? image() : UNREADABLE;
  }

  /** The {@link #image()} if it has been made already. */
  public Object imageSoFar() {
    return image(entity.images, mim -> null);
  }

  /** The {@link #image()} of the instance that an attribute refers to. */
  public Object map(String attribute, String target) {
    return follow(attribute, target).checked().image();
  }

  /** Maps the members of a set. Any that give no instance are left out, and so are repeats. */
  public Object mapMembers(String attribute, String target, Function<MimInstance, Object> mapping) {
    return mapMembers(attribute, members(attribute, target), mapping);
  }

  public Object mapMembers(
      String attribute, List<MimInstance> members, Function<MimInstance, Object> mapping) {
    Set<Instance> mapped = new LinkedHashSet<>();
    boolean whole = peek(attribute) != UNREADABLE;
    for (MimInstance member : members) {
      if (mapping.apply(member) instanceof Instance image) {
        mapped.add(image);
      } else {
        whole = false;
      }
    }
    draft.account.setCarried(instance, slot(attribute), whole);
    return mapped.isEmpty() ? UNREADABLE : mapped.toArray();
  }

  /** Makes the ARM instance that carries this one, and copies the strings that have these names. */
  public Instance make(String armEntity, String... strings) {
    Instance arm = standIn(armEntity);
    return carriedBy(arm).copyTo(arm, strings);
  }

  /** Makes an ARM instance that carries nothing but its name and place. */
  public Instance standIn(String armEntity) {
    return draft.add(instance, ArmEntities.instanceType(armEntity));
  }

  /** Makes a further ARM instance from this one, which leaves its label to the main one. */
  public Instance derive(String armEntity) {
    Instance arm = make(armEntity);
    Origin origin = arm.origin();
    if (origin != null) {
      arm.setOrigin(new Origin(null, origin.file(), origin.holder(), origin.length(), Map.of()));
    }
    return arm;
  }

  /** Copies strings that have one name at both levels, and are optional at both or at neither. */
  public Instance copyTo(Instance arm, String... strings) {
    for (String name : strings) {
      Slot slot = Objects.requireNonNull(arm.type().slot(name), name);
      arm.values()[slot.index()] = slot.optional() ? optionalText(name) : text(name);
    }
    return arm;
  }

  /** Notes that it is left behind only if the ARM instance is. */
  public MimInstance carriedBy(Instance arm) {
    draft.account.carries(arm, instance);
    return this;
  }

  /** Notes that it says nothing beyond the ARM data: the way back makes it again. */
  public void imply() {
    draft.account.implies(instance);
  }

  /** Implies the instances that an attribute refers to. */
  public void imply(String attribute) {
    Values.forEachReference(peek(attribute), draft.account::implies);
  }

  private @Nullable Slot slot(String attribute) {
    return draft.types.slot(instance, entity, attribute);
  }
}
