package org.armature.testing;

import java.util.ArrayList;
import java.util.List;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;

/** Compares populations by their content. */
public final class Populations {
  private Populations() {}

  /** One line for each own instance: its entities and every value, with references as indexes. */
  public static List<String> content(Population population) {
    List<String> lines = new ArrayList<>();
    for (Instance instance : population.ownInstances()) {
      StringBuilder line = new StringBuilder(instance.type().isExternal() ? "complex " : "");
      instance
          .type()
          .parts()
          .forEach(
              part ->
                  line.append(Names.upper(part.name()))
                      .append('/')
                      .append(part.count())
                      .append(' '));
      lines.add(line.append(exact(instance.values())).toString());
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
