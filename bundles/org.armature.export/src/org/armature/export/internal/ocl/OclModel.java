package org.armature.export.internal.ocl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.express.CompiledSchema;
import org.armature.express.program.ExpressText;
import org.armature.express.program.Program;
import org.armature.express.program.WhereRule;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.armature.schema.ecore.Metamodel;
import org.jspecify.annotations.Nullable;

/** A schema as OCL sees it, and the look-ups that all passes share. */
final class OclModel {
  private final Schema schema;
  private final Program program;
  private final Metamodel metamodel;
  private final Map<String, List<Attribute>> byName = new HashMap<>();
  private final Map<Attribute, List<Attribute>> derivations = new HashMap<>();
  private final Map<NamedType, List<NamedType>> holders = new HashMap<>();
  private final Map<Entity, Entity> families = new HashMap<>();

  OclModel(CompiledSchema compiled) {
    schema = compiled.schema();
    program = compiled.program();
    metamodel = Metamodel.of(schema);
    List<Entity> deepestFirst = new ArrayList<>(schema.entities());
    deepestFirst.sort(Comparator.comparingInt(entity -> -entity.lineage().size()));
    for (Entity entity : deepestFirst) {
      for (Attribute attribute : entity.attributes()) {
        Attribute inherited = attribute.redeclared();
        if (inherited == null || !inherited.name().equalsIgnoreCase(attribute.name())) {
          byName
              .computeIfAbsent(Names.lower(attribute.name()), key -> new ArrayList<>())
              .add(attribute);
        }
        if (attribute.kind() == Attribute.Kind.DERIVED) {
          derivations.computeIfAbsent(attribute.root(), key -> new ArrayList<>()).add(attribute);
        }
      }
    }
    for (NamedType type : schema.types()) {
      if (type instanceof SelectType select) {
        select
            .members()
            .all()
            .forEach(
                member -> holders.computeIfAbsent(member, key -> new ArrayList<>()).add(select));
      } else if (type instanceof DefinedType alias && isAlias(alias)) {
        holders.computeIfAbsent((NamedType) alias.base(), key -> new ArrayList<>()).add(alias);
      }
    }
  }

  /** Whether it is another name for a select or entity, and so has no class of its own. */
  static boolean isAlias(NamedType type) {
    return type instanceof DefinedType
        && (type.underlying() instanceof SelectType || type.underlying() instanceof Entity);
  }

  Schema schema() {
    return schema;
  }

  Program program() {
    return program;
  }

  Metamodel metamodel() {
    return metamodel;
  }

  String className(NamedType type) {
    return Ocl.name(Objects.requireNonNull(metamodel.classifier(type)).getName());
  }

  /** The declarations that bring this lower-case name in, those of subtypes first. */
  List<Attribute> attributesNamed(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The declarations that derive an attribute, those of subtypes first. */
  List<Attribute> derivations(Attribute root) {
    return derivations.getOrDefault(root, List.of());
  }

  /** One entity that stands for all that are linked to this one by supertypes and subtypes. */
  Entity family(Entity entity) {
    Deque<Entity> waiting = new ArrayDeque<>(List.of(entity));
    while (!waiting.isEmpty()) {
      Entity next = waiting.remove();
      if (families.putIfAbsent(next, entity) == null) {
        waiting.addAll(next.supertypes());
        waiting.addAll(next.subtypes());
      }
    }
    return Objects.requireNonNull(families.get(entity));
  }

  /** The rule's meaning, if the schema's prose gives it, and its EXPRESS text. */
  String describe(WhereRule rule) {
    Rule described = schema.rule(rule.id());
    String meaning = described == null ? "" : described.meaning().get();
    return meaning + " " + rule.id() + ": " + ExpressText.of(rule.condition());
  }

  /** A name for a definition that is about this attribute. */
  static String label(Attribute attribute) {
    return attribute.owner().name() + "_" + attribute.name();
  }

  /** The name of an explicit attribute in a box. */
  static String key(Attribute attribute) {
    return Ocl.string(Names.lower(attribute.root().toString()));
  }

  /** The name that TYPEOF gives. */
  static String qualified(NamedType type) {
    return Names.upper(type.module() + "." + type.name());
  }

  /** The declaration that a string such as {@code 'SCHEMA.TYPE'} names, whatever the schema. */
  @Nullable NamedType typeNamed(String qualified) {
    int dot = qualified.indexOf('.');
    return dot > 0 ? schema.type(qualified.substring(dot + 1)) : null;
  }

  /** What TYPEOF gives for a value of exactly this type. */
  Set<String> typeNames(Type type) {
    Set<String> names = new LinkedHashSet<>();
    if (type instanceof Entity entity) {
      entity.lineage().forEach(each -> addWithSelects(each, names));
    } else if (type instanceof NamedType named) {
      addWithSelects(named, names);
      if (named instanceof DefinedType defined) {
        names.addAll(typeNames(defined.base()));
      }
    } else if (type instanceof AggregateType aggregate) {
      names.add(aggregate.kind().name());
      if (aggregate.kind() == AggregateType.Kind.SET) {
        names.add("BAG");
      }
    } else {
      SimpleType.Kind kind = ((SimpleType) type).kind();
      names.add(kind.name());
      switch (kind) {
        case INTEGER, REAL, NUMBER -> names.addAll(List.of("REAL", "NUMBER"));
        case BOOLEAN -> names.add("LOGICAL");
        default -> {}
      }
    }
    return names;
  }

  private void addWithSelects(NamedType type, Set<String> names) {
    if (names.add(qualified(type))) {
      holders.getOrDefault(type, List.of()).forEach(select -> addWithSelects(select, names));
    }
  }
}
