package org.armature.text;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.Symbol;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;

/** Populations of any values, whether or not they fit their attributes, and their text. */
final class RandomArm {
  private static final List<String> WORDS =
      List.of(
          "design",
          "true",
          "T",
          "U",
          "unknown",
          "import",
          "schema",
          "data",
          "Träger",
          "unspecified");

  private RandomArm() {}

  static String text(Random random) throws IOException {
    return Arm.write(new ArmFormat(), population(random));
  }

  static String garble(String whole, Random random) {
    StringBuilder text = new StringBuilder(whole);
    String noise = "{}[]():,&=$*\"`'@%#./\\\n-e1a ";
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(4), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
    }
    return text.toString();
  }

  static Population population(Random random) {
    Schema schema = random.nextBoolean() ? BundledSchemas.arm() : BundledSchemas.mim();
    Population population = new Population(SchemaChoice.of(schema), new Envelope());
    for (int i = random.nextInt(WORDS.size()); i >= 0; i--) {
      Instance instance =
          population.add(new Instance(random.nextBoolean() ? i : Instance.UNNUMBERED));
      instance.setOrigin(instance.name() == null ? Origin.labelled(WORDS.get(i)) : null);
    }
    for (Instance instance : population.instances()) {
      InstanceType instanceType =
          switch (random.nextInt(8)) {
            case 0 ->
                schema.instanceType(
                    List.of(pick(random, schema.entities()), pick(random, schema.entities())));
            case 1 ->
                schema.instanceType(
                    List.of("!OWN", pick(random, schema.entities()).name()),
                    new int[] {2, 1},
                    true);
            default -> schema.instanceType(pick(random, schema.entities()));
          };
      Object[] values = new Object[instanceType.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = random.nextBoolean() ? null : value(random, population, 0);
      }
      instance.define(instanceType, values);
    }
    return population;
  }

  private static Object value(Random random, Population population, int depth) {
    double real = Double.longBitsToDouble(random.nextLong());
    return switch (random.nextInt(depth < 3 ? 12 : 9)) {
      case 0 -> random.nextBoolean() ? null : Values.Marker.DERIVED;
      case 1 ->
          random.nextBoolean() ? (Object) random.nextLong() : BigInteger.ONE.shiftLeft(70 + depth);
      case 2 -> Double.isFinite(real) ? real : -0.0;
      case 3, 4 -> string(random);
      case 5 -> Symbol.of(random.nextInt(9) == 0 ? "1-A" : pick(random, WORDS));
      case 6, 7 -> pick(random, population.instances());
      case 8 ->
          pick(
              random,
              List.of(
                  new Values.Binary("2A"),
                  new Values.Verbatim("<a b>"),
                  new Values.Unresolved("#99")));
      case 9 ->
          new Values.Typed(
              Names.upper(pick(random, population.schema().types()).name()),
              value(random, population, depth + 1));
      default -> {
        List<Object> elements = new ArrayList<>();
        for (int i = random.nextInt(depth == 0 ? 9 : 3); i > 0; i--) {
          elements.add(value(random, population, depth + 1));
        }
        yield Values.aggregate(elements);
      }
    };
  }

  private static String string(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(12); i > 0; i--) {
      text.appendCodePoint(
          random.nextInt(pick(random, List.of(0x80, 0x80, 0x100, 0x10000, 0x110000))));
    }
    return text.toString();
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
