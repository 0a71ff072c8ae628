package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.InstanceTypeMap;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.validation.rules.CheckContext;
import org.jspecify.annotations.Nullable;

/**
 * Shows that our own rules hold without starting Eclipse OCL, which takes longer than checking a
 * small file. It never fails a rule: what is false, undefined or beyond it goes to Eclipse OCL.
 * Threads can share it.
 */
public final class PlainRules {
  private final Schema schema;
  private final Map<OclRule, Optional<PlainParser.Parsed>> parsed =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final InstanceTypeMap<Map<String, Feature>> features =
      new InstanceTypeMap<>(type -> new ConcurrentHashMap<>());

  /**
   * What a name means for one type. With neither part it is unknown or has several meanings.
   *
   * @param slot a stored attribute
   */
  record Feature(@Nullable Slot slot, @Nullable OclRule definition) {}

  public PlainRules(Schema schema) {
    this.schema = schema;
  }

  /**
   * @param self an instance or a typed value
   */
  boolean surelyHolds(OclRule rule, Object self, CheckContext check) {
    try {
      return Boolean.TRUE.equals(new PlainEvaluation(this, check).apply(rule, List.of(self)));
    } catch (NotPlain beyond) {
      return false;
    }
  }

  PlainParser.Parsed parsed(OclRule rule) {
    return parsed
        .computeIfAbsent(rule, key -> Optional.ofNullable(PlainParser.parse(key)))
        .orElseThrow(() -> NotPlain.THROWN);
  }

  Feature feature(InstanceType type, String name) {
    Map<String, Feature> known = features.get(type);
    Feature feature = known.get(name);
    return feature != null ? feature : known.computeIfAbsent(name, key -> find(type, key));
  }

  /**
   * OCL goes by the declared type. What is the only meaning for the actual type is that one too.
   */
  private Feature find(InstanceType type, String name) {
    Set<Attribute> attributes = new HashSet<>();
    for (Entity entity : type.entities()) {
      for (Attribute attribute : entity.attributes()) {
        if (OclNames.spells(name, attribute.name())) {
          attributes.add(attribute.root());
        }
      }
    }
    List<OclRule> definitions = definitions(type, rule -> rule.clause().name().equals(name));
    if (!type.isKnown() || attributes.size() + definitions.size() != 1) {
      return new Feature(null, null);
    } else if (attributes.isEmpty()) {
      return new Feature(null, definitions.get(0));
    }
    Attribute attribute = attributes.iterator().next();
    Slot slot = type.slot(attribute);
    if (slot != null && !slot.derived()) {
      return new Feature(slot, null);
    }
    definitions =
        definitions(type, rule -> attribute.name().equals(rule.clause().tags().get("derives")));
    return new Feature(null, definitions.isEmpty() ? null : definitions.get(0));
  }

  private List<OclRule> definitions(InstanceType type, Predicate<OclRule> wanted) {
    List<OclRule> found = new ArrayList<>();
    for (OclRule definition : BundledOcl.of(schema).definitions()) {
      if (wanted.test(definition) && OclTypes.is(type, definition.context())) {
        found.add(definition);
      }
    }
    return found;
  }
}
