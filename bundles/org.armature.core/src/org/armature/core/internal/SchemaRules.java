package org.armature.core.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.armature.engine.Engine;
import org.armature.express.CompiledSchema;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.AggregateType;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.SchemaChoice;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.UniqueCheck;
import org.jspecify.annotations.Nullable;

/** The rules of a file's own schema: EXPRESS for a compiled one, and OCL for a bundled one. */
final class SchemaRules implements RuleSet {
  private final Schema schema;
  private final @Nullable CompiledSchema compiled;
  private final @Nullable RuleSet evaluator;

  SchemaRules(Schema schema, Schemas schemas) {
    this.schema = schema;
    compiled = schemas.compiled(schema);
    if (compiled != null) {
      evaluator = Engine.rules(compiled);
    } else if (Schemas.isBundledArm(schema)) {
      evaluator = BundledSchemas.armRules();
    } else {
      evaluator = BundledSchemas.mimRules(schema);
    }
  }

  @Override
  public List<Rule> rules() {
    return schema.rules();
  }

  @Override
  public void check(CheckContext check) {
    if (evaluator == null) {
      skip(check, "its schema was loaded with other settings");
    } else if (compiled != null && check.shortNames().finding() != null) {
      skip(check, "the file uses short entity names");
    } else {
      checkConstants(check);
      evaluator.check(check);
    }
  }

  private void checkConstants(CheckContext check) {
    SchemaChoice choice = check.population().choice();
    if (evaluator != null && !choice.standIn()) {
      List<String> constants = compiled == null ? List.of() : compiled.constantNames();
      new ConstantReferences(constants, choice.name(), check.findings()).check(check.irregular());
    }
  }

  /** Lists only the rules that apply to the file's instances. */
  @Override
  public void skip(CheckContext check, String reason) {
    checkConstants(check);
    Findings findings = check.findings();
    Set<NamedType> owners = new HashSet<>();
    Set<InstanceType> seen = new HashSet<>();
    for (Instance instance : check.population().ownInstances()) {
      if (seen.add(instance.type())) {
        instance.type().entities().forEach(entity -> addEntity(entity, owners));
      }
    }
    for (NamedType owner : owners) {
      owner.rules().forEach(rule -> findings.unchecked(rule.id(), reason));
      if (owner instanceof Entity entity) {
        entity.uniqueRules().stream()
            .filter(UniqueCheck::needsEvaluation)
            .forEach(rule -> findings.unchecked(rule.id(), reason));
      }
    }
    schema.globalRules().forEach(rule -> findings.unchecked(rule.id(), reason));
  }

  private static void addEntity(Entity entity, Set<NamedType> owners) {
    if (owners.add(entity)) {
      entity.attributes().forEach(attribute -> addValueType(attribute.type(), owners));
    }
  }

  private static void addValueType(Type type, Set<NamedType> owners) {
    if (type instanceof AggregateType aggregate) {
      addValueType(aggregate.element(), owners);
    } else if (type instanceof DefinedType defined && owners.add(defined)) {
      addValueType(defined.base(), owners);
    } else if (type instanceof SelectType select && owners.add(select)) {
      select.valueTypes().forEach(member -> addValueType(member, owners));
    } else if (type instanceof EnumerationType enumeration) {
      owners.add(enumeration);
    }
  }
}
