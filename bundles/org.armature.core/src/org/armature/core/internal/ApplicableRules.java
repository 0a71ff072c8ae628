package org.armature.core.internal;

import java.util.HashSet;
import java.util.Set;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.DefinedType;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.EnumerationType;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.NamedType;
import org.armature.schema.internal.SelectType;
import org.armature.schema.internal.Type;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Population;
import org.armature.validation.internal.Findings;
import org.armature.validation.internal.structure.UniqueCheck;

/** Lists the rules that apply to a population, for a run that evaluates none of them. */
final class ApplicableRules {
  private final Set<NamedType> owners = new HashSet<>();

  private ApplicableRules() {}

  static void reportUnchecked(Population population, Findings findings, String reason) {
    ApplicableRules applicable = new ApplicableRules();
    Set<Form> forms = new HashSet<>();
    for (Instance instance : population.ownInstances()) {
      if (forms.add(instance.form())) {
        instance.form().entities().forEach(applicable::addEntity);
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
