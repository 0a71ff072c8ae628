package org.armature.core.internal;

import java.util.HashSet;
import java.util.Set;
import org.armature.schema.AggregateType;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.UniqueCheck;

/** Lists the rules that apply to a population, for a run that evaluates none of them. */
public final class ApplicableRules {
  private final Set<NamedType> owners = new HashSet<>();

  private ApplicableRules() {}

  public static void reportUnchecked(Population population, Findings findings, String reason) {
    ApplicableRules applicable = new ApplicableRules();
    Set<InstanceType> instanceTypes = new HashSet<>();
    for (Instance instance : population.ownInstances()) {
      if (instanceTypes.add(instance.type())) {
        instance.type().entities().forEach(applicable::addEntity);
      }
    }
    for (NamedType owner : applicable.owners) {
      owner.rules().forEach(rule -> findings.unchecked(rule.id(), reason));
      if (owner instanceof Entity entity) {
        entity.uniqueRules().stream()
            .filter(UniqueCheck::needsEvaluation)
            .forEach(rule -> findings.unchecked(rule.id(), reason));
      }
    }
    population.schema().globalRules().forEach(rule -> findings.unchecked(rule.id(), reason));
  }

  private void addEntity(Entity entity) {
    if (owners.add(entity)) {
      entity.attributes().forEach(attribute -> addValueType(attribute.type()));
    }
  }

  private void addValueType(Type type) {
    if (type instanceof AggregateType aggregate) {
      addValueType(aggregate.element());
    } else if (type instanceof DefinedType defined && owners.add(defined)) {
      addValueType(defined.base());
    } else if (type instanceof SelectType select && owners.add(select)) {
      select.valueTypes().forEach(this::addValueType);
    } else if (type instanceof EnumerationType enumeration) {
      owners.add(enumeration);
    }
  }
}
