package org.armature.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armature.schema.Names;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.armature.schema.data.Values;
import org.armature.step.internal.EntityLayout;
import org.jspecify.annotations.Nullable;

/**
 * An instance, read by lower-case names; {@code entity.attribute} tells apart two attributes of one
 * name. A reference that leads nowhere gives an instance that does not exist, which is of no entity
 * and has no values, so a chain of calls needs no test on the way.
 */
public final class StepInstance implements Comparable<StepInstance> {
  private static final double[] NO_NUMBERS = {};

  private final StepFile file;
  private final Instance instance;
  private final EntityLayout layout;

  StepInstance(StepFile file, Instance instance, EntityLayout layout) {
    this.file = file;
    this.instance = instance;
    this.layout = layout;
  }

  public StepFile file() {
    return file;
  }

  public Instance instance() {
    return instance;
  }

  public boolean exists() {
    return instance.index() >= 0;
  }

  /** Whether it is of the entity or one of its subtypes. */
  public boolean is(String entity) {
    return layout.is(entity);
  }

  /** Whether a schema defines all of its entities. If not, it may be a subtype of anything. */
  public boolean isKnown() {
    return layout.type().isKnown();
  }

  /** Whether a value that could hold a reference is missing, dangling or of the wrong type. */
  public boolean isBroken() {
    for (int i = 0; i < layout.type().size(); i++) {
      Slot slot = layout.type().slot(i);
      if (slot == null
          ? isKnown()
          : instance.isFaulty(i)
              && !slot.derived()
              && !(slot.type().underlying() instanceof SimpleType)) {
        return true;
      }
    }
    return false;
  }

  /** The value as the file has it, faulty or not; null if it is unset or there is none. */
  public @Nullable Object value(String attribute) {
    int position = layout.position(attribute);
    return position < 0 ? null : instance.values()[position];
  }

  public StepInstance ref(String attribute) {
    return file.instance(value(attribute));
  }

  /** The members of an aggregate. One that is no instance keeps its place, and does not exist. */
  public List<StepInstance> refs(String attribute) {
    if (!(untyped(value(attribute)) instanceof Object[] members)) {
      return List.of();
    }
    List<StepInstance> found = new ArrayList<>(members.length);
    for (Object member : members) {
      found.add(file.instance(member));
    }
    return found;
  }

  /** The instances to which its values refer, but for those in aggregates. It needs no schema. */
  public List<StepInstance> singleRefs() {
    return Arrays.stream(instance.values())
        .map(file::instance)
        .filter(StepInstance::exists)
        .toList();
  }

  /** A string without the space around it; empty for any other value. */
  public String text(String attribute) {
    return untyped(value(attribute)) instanceof String text ? text.strip() : "";
  }

  /** A number, typed or not; NaN for any other value. */
  public double number(String attribute) {
    return untyped(value(attribute)) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  public double[] numbers(String attribute) {
    return numbersOf(value(attribute));
  }

  /** The members of an aggregate, not to be changed; none unless all of them are numbers. */
  public static double[] numbersOf(@Nullable Object aggregate) {
    if (aggregate instanceof double[] reals) {
      return reals;
    }
    if (aggregate instanceof long[] integers) {
      double[] widened = new double[integers.length];
      Arrays.setAll(widened, i -> integers[i]);
      return widened;
    }
    List<@Nullable Object> members = Values.elements(aggregate);
    double[] numbers = new double[members.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (!(members.get(i) instanceof Number number)) {
        return NO_NUMBERS;
      }
      numbers[i] = number.doubleValue();
    }
    return numbers;
  }

  public boolean isFalse(String attribute) {
    return value(attribute) == Symbol.FALSE;
  }

  /** An enumeration item in lower case; empty for any other value. */
  public String item(String attribute) {
    return value(attribute) instanceof Symbol symbol ? symbol.toString() : "";
  }

  /** The instances that refer to this one, each once, in the order of the file. */
  public List<StepInstance> users() {
    return users(null, null);
  }

  /**
   * The instances that refer to this one through an attribute.
   *
   * @param entity null for any
   * @param attribute null for any
   */
  public List<StepInstance> users(@Nullable String entity, @Nullable String attribute) {
    List<StepInstance> users = new ArrayList<>();
    Referrers referrers = file.referrers();
    Instance last = null;
    for (int entry = referrers.start(instance); entry < referrers.end(instance); entry++) {
      StepInstance user = file.at(referrers.sourceIndex(entry));
      if (user.instance != last
          && (entity == null || user.is(entity))
          && (attribute == null || user.layout.position(attribute) == referrers.slot(entry))) {
        users.add(user);
        last = user.instance;
      }
    }
    return users;
  }

  /** Its entity in words, such as {@code closed shell}. */
  public String kind() {
    return Names.lower(layout.type().toString()).replace('_', ' ');
  }

  private static @Nullable Object untyped(@Nullable Object value) {
    return value instanceof Values.Typed typed ? untyped(typed.value()) : value;
  }

  @Override
  public int compareTo(StepInstance other) {
    return Integer.compare(instance.index(), other.instance.index());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StepInstance same && same.instance == instance;
  }

  @Override
  public int hashCode() {
    return instance.index();
  }

  /** Its name in the file, such as {@code #12}. */
  @Override
  public String toString() {
    return instance.toString();
  }
}
