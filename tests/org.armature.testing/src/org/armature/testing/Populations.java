package org.armature.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;

/** Compares populations by their content. */
public final class Populations {
  private Populations() {}

  /**
   * One line for each own instance: its entities, sorted, and every value, with references as
   * indexes.
   */
  public static List<String> content(Population population) {
    List<String> lines = new ArrayList<>();
    for (Instance instance : population.ownInstances()) {
      StringBuilder line = new StringBuilder(instance.type().isExternal() ? "complex " : "");
      List<InstanceType.Part> parts = new ArrayList<>(instance.type().parts());
      parts.sort(Comparator.comparing(part -> Names.upper(part.name())));
      List<Object> values = new ArrayList<>();
      for (InstanceType.Part part : parts) {
        line.append(Names.upper(part.name())).append('/').append(part.count()).append(' ');
        values.addAll(
            Values.elements(instance.values()).subList(part.first(), part.first() + part.count()));
      }
      lines.add(line.append(exact(values.toArray())).toString());
    }
    return lines;
  }

  public static List<String> names(Population population) {
    return population.ownInstances().stream()
        .map(instance -> String.valueOf(instance.name()))
        .toList();
  }

  /** A spelling that two values share only if they are equal to the last bit. */
  public static String exact(Object value) {
    if (value instanceof Instance instance) {
      return instance.index() < 0 ? "external " + instance.name() : "@" + instance.index();
    } else if (Values.isAggregate(value)) {
      return Values.elements(value).stream().map(Populations::exact).toList().toString();
    } else if (value instanceof Values.Typed typed) {
      return typed.type() + "(" + exact(typed.value()) + ")";
    }
    return value == null ? "$" : value.getClass().getSimpleName() + "<" + value + ">";
  }
}
