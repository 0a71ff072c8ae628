package org.armature.validation.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.data.Instance;
import org.armature.schema.data.TypeIndex;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Checks UNIQUE rules. An instance with an unset or faulty value in one takes no part in it. */
public final class UniqueCheck {
  /** Gives an attribute's value as {@link Values} describes it, or null if it is indeterminate. */
  public interface Reader {
    @Nullable Object read(Instance instance, Attribute attribute);
  }

  private UniqueCheck() {}

  /** Whether a rule needs a derived or inverse value, which only the schema's rule set can give. */
  public static boolean needsEvaluation(Entity.UniqueRule rule) {
    return rule.attributes().stream()
        .anyMatch(attribute -> attribute.kind() != Attribute.Kind.EXPLICIT);
  }

  /** Checks the rules that need no evaluation. */
  public static void checkExplicit(CheckContext check) {
    Set<Entity> present = new HashSet<>();
    for (TypeIndex.Group group : check.population().byType().groups()) {
      present.addAll(group.type().entities());
    }
    for (Entity entity : present) {
      for (Entity.UniqueRule rule : entity.uniqueRules()) {
        if (!needsEvaluation(rule)) {
          check(
              check,
              entity,
              rule,
              (instance, attribute) -> instance.get(instance.type().slot(attribute)));
        }
      }
    }
  }

  /**
   * Reports each instance that repeats the values of an earlier one; imported ones count as
   * earlier.
   */
  public static void check(
      CheckContext check, Entity entity, Entity.UniqueRule rule, Reader reader) {
    if (check.settings().ignored().test(rule.id())) {
      return;
    }
    List<Instance> instances = check.population().instancesOf(entity);
    int ownCount = check.population().ownInstances().size();
    instances.sort(Comparator.comparing(instance -> instance.index() < ownCount));
    Map<@Nullable Object, Instance> firsts = new HashMap<>();
    for (Instance instance : instances) {
      @Nullable Object[] values = new Object[rule.attributes().size()];
      boolean determinate = true;
      for (int i = 0; i < values.length && determinate; i++) {
        values[i] = reader.read(instance, rule.attributes().get(i));
        determinate = values[i] != null && !(values[i] instanceof Values.Marker);
      }
      Instance first = determinate ? firsts.putIfAbsent(Values.key(values), instance) : null;
      if (first != null) {
        report(check, rule, instance, first, values);
      }
    }
  }

  private static void report(
      CheckContext check,
      Entity.UniqueRule rule,
      Instance instance,
      Instance first,
      @Nullable Object[] values) {
    List<Finding.Evidence> evidence = new ArrayList<>();
    StringJoiner names = new StringJoiner(" and ");
    for (int i = 0; i < values.length; i++) {
      Attribute attribute = rule.attributes().get(i);
      names.add(attribute.name());
      evidence.add(
          Findings.evidence(
              attribute.name(), ValueText.of(values[i]), first, first.type().slot(attribute)));
    }
    String message =
        names
            + (values.length > 1 ? " together" : "")
            + " must be unique, but "
            + first
            + " has the same";
    check
        .findings()
        .onWhole(
            instance,
            rule.attributes().get(0).name(),
            Severity.ERROR,
            rule.id(),
            message,
            evidence);
  }
}
