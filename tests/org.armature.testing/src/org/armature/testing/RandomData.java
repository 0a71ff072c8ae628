package org.armature.testing;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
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

/** Seeded populations of any schema. Most values fit their types; a chosen share does not. */
public final class RandomData {
  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "a b",
          "it's \"x\"",
          "C:\\dir\\X2\\",
          "<&>]]>",
          "\t\r\n",
          " lead\n",
          "\u0000\u001b",
          "Träger 零件 \uD842\uDFB7",
          "\uD800",
          "\uFFFE\u0085\u2028");

  private final Random random;
  private final Schema schema;
  private final double wrong;
  private final Population population;

  private RandomData(Schema schema, long seed, double wrong) {
    this.schema = schema;
    this.wrong = wrong;
    random = new Random(seed);
    population = new Population(SchemaChoice.of(schema), new Envelope());
  }

  public static Population of(Schema schema, long seed, double shareOfWrongValues) {
    RandomData data = new RandomData(schema, seed, shareOfWrongValues);
    for (int i = 1; i <= 40; i++) {
      Instance instance = data.population.add(new Instance(i * 3L));
      InstanceType instanceType = data.type();
      instance.define(instanceType, new Object[instanceType.size()]);
    }
    for (Instance instance : data.population.instances()) {
      for (int i = 0; i < instance.type().size(); i++) {
        instance.values()[i] = data.value(instance.type().slot(i));
      }
    }
    return data.population;
  }

  private InstanceType type() {
    Entity entity = any(schema.entities());
    if (random.nextDouble() < wrong) {
      return schema.instanceType(
          List.of(random.nextBoolean() ? "ALIEN" : entity.name()),
          new int[] {random.nextInt(4)},
          random.nextBoolean());
    }
    return random.nextInt(6) == 0
        ? schema.instanceType(List.of(entity, any(schema.entities())))
        : schema.instanceType(entity);
  }

  private Object value(Slot slot) {
    if (slot == null || random.nextDouble() < wrong) {
      return anything(0);
    } else if (slot.derived()) {
      return Values.Marker.DERIVED;
    }
    return slot.optional() && random.nextBoolean() ? null : value(slot.type().underlying());
  }

  private Object value(Type type) {
    if (type instanceof AggregateType aggregate) {
      return Values.aggregate(
          Stream.generate(() -> value(aggregate.element().underlying()))
              .limit(random.nextInt(4))
              .toList());
    } else if (type instanceof EnumerationType enumeration) {
      return any(enumeration.items());
    } else if (type instanceof SelectType select && !select.valueTypes().isEmpty()) {
      NamedType member = any(select.valueTypes());
      return new Values.Typed(Names.upper(member.name()), value(member.underlying()));
    } else if (type instanceof SimpleType simple) {
      return switch (simple.kind()) {
        case INTEGER -> random.nextBoolean() ? random.nextLong() : (long) random.nextInt(9);
        case REAL -> real();
        case NUMBER -> random.nextBoolean() ? real() : (Object) (long) random.nextInt(9);
        case BOOLEAN, LOGICAL -> Symbol.of(random.nextBoolean());
        default -> any(TEXTS);
      };
    }
    List<Instance> fitting =
        population.instances().stream()
            .filter(
                instance ->
                    type instanceof Entity entity
                        ? instance.type().is(entity)
                        : ((SelectType) type).selects(instance.type()))
            .toList();
    return any(fitting.isEmpty() ? population.instances() : fitting);
  }

  private Object anything(int depth) {
    return switch (random.nextInt(depth > 2 ? 8 : 10)) {
      case 0 -> null;
      case 1 -> Values.Marker.DERIVED;
      case 2 -> any(TEXTS);
      case 3 -> real();
      case 4 -> random.nextBoolean() ? (Object) 7L : BigInteger.TEN.pow(30);
      case 5 -> Symbol.of(any(List.of("T", "U", "DESIGN", "OTHER")));
      case 6 -> new Values.Binary("2A3");
      case 7 -> any(population.instances());
      case 8 -> new Values.Typed(any(List.of("LENGTH_MEASURE", "STRANGE")), anything(depth + 1));
      default ->
          Values.aggregate(
              Stream.generate(() -> anything(depth + 1)).limit(random.nextInt(3)).toList());
    };
  }

  private Double real() {
    double real = random.nextInt(8) == 0 ? -0.0 : Double.longBitsToDouble(random.nextLong());
    return Double.isFinite(real) ? real : 1.0;
  }

  private <T> T any(Collection<T> choices) {
    return List.copyOf(choices).get(random.nextInt(choices.size()));
  }
}
