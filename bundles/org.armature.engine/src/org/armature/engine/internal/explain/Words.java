package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Small matters of English, and values as they stand in a sentence. */
final class Words {
  private static final int MOST_LISTED = 4;
  private static final Pattern VOWEL = Pattern.compile("(?i)[aeio]|u(?!ni|s)");

  private Words() {}

  static String list(Collection<String> items, String conjunction) {
    List<String> all = new ArrayList<>(items);
    String last = all.remove(all.size() - 1);
    return all.isEmpty() ? last : String.join(", ", all) + " " + conjunction + " " + last;
  }

  static String a(String noun) {
    return (VOWEL.matcher(noun).lookingAt() ? "an " : "a ") + noun;
  }

  static boolean isInFile(@Nullable Object value) {
    return value instanceof Instance instance && instance.index() >= 0 && instance.name() != null;
  }

  /** An instance that the schema's code has made is described, since no one can look it up. */
  static String value(@Nullable Object tagged) {
    Object value = TaggedValue.plain(tagged);
    if (value == null) {
      return "unset";
    } else if (value instanceof Instance instance) {
      return isInFile(instance) ? instance.toString() : content(instance);
    } else if (value instanceof Aggregate aggregate) {
      return aggregate.size() == 0 ? "empty" : "(" + members(aggregate) + ")";
    }
    String text = ValueDisplay.of(value);
    return value instanceof Double && text.endsWith(".0")
        ? text.substring(0, text.length() - 2)
        : text;
  }

  /** An instance by its numbers, if it has nothing else. */
  static String content(Instance instance) {
    StringJoiner numbers = new StringJoiner(", ", "(", ")");
    for (Object value : instance.values()) {
      if (!(value instanceof Number)) {
        return isInFile(instance) ? instance.toString() : unnamed(instance);
      }
      numbers.add(value(value));
    }
    return numbers.toString();
  }

  static String unnamed(Instance instance) {
    return (instance.index() < 0 ? "a derived " : "an inline ") + instance.type();
  }

  static String members(Aggregate aggregate) {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < Math.min(aggregate.size(), MOST_LISTED); i++) {
      text.add(value(aggregate.get(i)));
    }
    return text + (aggregate.size() > MOST_LISTED ? ", ..." : "");
  }
}
