package org.armature.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;

/**
 * Seeded populations whose every value fits its type. They are drawn from few values, and from the
 * entities and strings that some rules name, so that those rules come out both ways.
 */
final class FittingData {
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern STRING = Pattern.compile("'([^']*)'");
  private static final List<Double> REALS =
      List.of(-2.5, -1.0, 0.0, 0.0, 0.5, 1.0, 1.0, 2.0, 3.0, 400.0);
  private static final int ROOMY = 16;

  private final Schema schema;
  private final Random random;
  private final Population population;
  private final List<Entity> named = new ArrayList<>();
  private final List<String> texts = new ArrayList<>(List.of("", "a"));
  private final Set<Instance> unfilled = new HashSet<>();

  /** The vocabulary is EXPRESS text. */
  FittingData(Schema schema, long seed, String vocabulary) {
    this.schema = schema;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    population = new Population(SchemaChoice.of(schema), new Envelope());
    WORD.matcher(vocabulary)
        .results()
        .map(word -> schema.entity(word.group()))
        .filter(Objects::nonNull)
        .distinct()
        .forEach(named::add);
    STRING
        .matcher(vocabulary)
        .results()
        .map(text -> text.group(1))
        .filter(text -> !text.matches("\\w*\\.[\\w.]*|[A-Z_]{4,}"))
        .distinct()
        .forEach(texts::add);
  }

  /** Some instances of the entity, a few of the named ones, and what they need. */
  Population around(Entity focus, int others) {
    for (int i = random.nextInt(3); i >= 0; i--) {
      create(focus);
    }
    for (int i = named.isEmpty() ? 0 : random.nextInt(others + 1); i > 0; i--) {
      create(any(named));
    }
    return population;
  }

  private Instance create(Entity wanted) {
    Entity entity = concrete(wanted);
    List<Entity> siblings =
        named.stream()
            .filter(other -> !Collections.disjoint(other.lineage(), entity.lineage()))
            .toList();
    InstanceType instanceType =
        siblings.isEmpty() || random.nextInt(6) > 0
            ? schema.instanceType(entity)
            : schema.instanceType(List.of(entity, concrete(any(siblings))));
    Instance instance = population.add(new Instance(population.instances().size() + 1));
    instance.define(instanceType, new Object[instanceType.size()]);
    unfilled.add(instance);
    for (int i = 0; i < instanceType.size(); i++) {
      Slot slot = instanceType.slot(i);
      boolean unset = slot.optional() && (isCrowded() || random.nextInt(3) == 0);
      instance.values()[i] = slot.derived() ? Values.Marker.DERIVED : unset ? null : value(slot);
    }
    unfilled.remove(instance);
    return instance;
  }

  /** A select's value has the name of its type even where a subtype narrows the attribute to it. */
  private Object value(Slot slot) {
    Object value = value(slot.type(), false);
    boolean narrowed =
        slot.attribute().type().underlying() instanceof SelectType
            && !(value instanceof Instance || value instanceof Values.Typed);
    return narrowed && slot.type() instanceof NamedType type
        ? new Values.Typed(Names.upper(type.name()), value)
        : value;
  }

  private boolean isCrowded() {
    return population.instances().size() > ROOMY;
  }

  private Entity concrete(Entity wanted) {
    List<Entity> fitting = named.stream().filter(entity -> entity.isA(wanted)).toList();
    Entity entity = fitting.isEmpty() || random.nextInt(3) == 0 ? wanted : any(fitting);
    while (!entity.subtypes().isEmpty()
        && (entity.isAbstract() || !isCrowded() && random.nextInt(4) == 0)) {
      entity = any(entity.subtypes());
    }
    return entity;
  }

  private Object value(Type declared, boolean fresh) {
    Type type = declared.underlying();
    if (type instanceof AggregateType aggregate) {
      return aggregate(aggregate);
    } else if (type instanceof EnumerationType enumeration) {
      return any(List.copyOf(enumeration.items()));
    } else if (type instanceof SimpleType simple) {
      return simple(simple);
    } else if (type instanceof SelectType select
        && !select.valueTypes().isEmpty()
        && (select.entities().isEmpty() || random.nextBoolean())) {
      NamedType member = any(List.copyOf(select.valueTypes()));
      return new Values.Typed(Names.upper(member.name()), value(member, fresh));
    }
    return reference(
        type instanceof SelectType select ? select.entities() : List.of((Entity) type), fresh);
  }

  /** Cycles are rare, since many functions never end on one. */
  private Instance reference(List<Entity> entities, boolean fresh) {
    boolean cyclic = unfilled.size() > 6 || random.nextInt(30) == 0;
    List<Instance> fitting =
        population.instances().stream()
            .filter(
                each ->
                    (cyclic || !unfilled.contains(each))
                        && entities.stream().anyMatch(each.type()::is))
            .toList();
    if (!fitting.isEmpty()
        && (unfilled.size() > 12 || !fresh && (isCrowded() || random.nextInt(3) > 0))) {
      return any(fitting);
    }
    List<Entity> preferred =
        named.stream().filter(each -> entities.stream().anyMatch(each::isA)).toList();
    return entities.isEmpty()
        ? null
        : create(any(preferred.isEmpty() || random.nextBoolean() ? entities : preferred));
  }

  private Object aggregate(AggregateType type) {
    int size = Math.min(type.maxSize(), type.minSize() + (isCrowded() ? 0 : random.nextInt(3)));
    List<Object> members = new ArrayList<>();
    for (int tries = 0; members.size() < size && tries < size + 20; tries++) {
      Object member = value(type.element(), tries > members.size());
      if (!type.forbidsDuplicates()
          || members.stream()
              .noneMatch(other -> Objects.equals(Values.key(other), Values.key(member)))) {
        members.add(member);
      }
    }
    return Values.aggregate(members);
  }

  private Object simple(SimpleType type) {
    return switch (type.kind()) {
      case INTEGER -> (Object) (long) (random.nextInt(7) - 2);
      case REAL, NUMBER -> any(REALS);
      case BOOLEAN -> Symbol.of(random.nextBoolean());
      case LOGICAL -> any(List.of(Symbol.TRUE, Symbol.FALSE, Symbol.UNKNOWN));
      case BINARY -> new Values.Binary(any(List.of("0A5", "15", "31", "0FFFFFFFF")));
      default -> fit(any(texts), type);
    };
  }

  private static String fit(String text, SimpleType type) {
    boolean fits = type.width() == 0 || !type.fixed() && text.length() <= type.width();
    return fits ? text : (text + "x".repeat(type.width())).substring(0, type.width());
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
