package org.armature.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.armature.schema.AggregateType;
import org.armature.schema.EnumerationType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.armature.schema.SelectType;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Says in words what a type or a bound takes. */
final class Expectation {
  private static final int MOST_CHOICES = 6;

  private Expectation() {}

  /** Such as " must be a Part_version, but bolt is a Part". */
  static String mismatch(@Nullable Object value, Type declared) {
    String actual =
        value instanceof Instance instance
                && instance.name() != null
                && !instance.type().parts().isEmpty()
            ? instance.name() + " is " + withArticle(instance.type().toString())
            : "is " + ValueText.of(value);
    return " must be " + of(declared) + ", but " + actual + hint(value, declared.underlying());
  }

  /** Such as "at least 1 member" or "2 to 3 members". */
  static String count(int least, int most, String noun) {
    int last = most == AggregateType.UNBOUNDED ? least : most;
    String counted = Phrases.count(last, noun);
    if (most == AggregateType.UNBOUNDED) {
      return "at least " + counted;
    }
    return (least == most ? "exactly " : least == 0 ? "at most " : least + " to ") + counted;
  }

  private static String of(Type declared) {
    Type type = declared.underlying();
    if (type instanceof EnumerationType enumeration) {
      return "one of " + Phrases.some(enumeration.items(), MOST_CHOICES);
    } else if (type instanceof SelectType select) {
      List<String> members = new ArrayList<>();
      select.entities().forEach(entity -> members.add(entity.name()));
      select.valueTypes().forEach(member -> members.add(member.name()));
      return withArticle(declared.toString())
          + (members.isEmpty() ? "" : " (" + Phrases.some(members, MOST_CHOICES) + ")");
    }
    return withArticle(declared.toString()) + (type == declared ? "" : " (" + type + ")");
  }

  private static String hint(@Nullable Object value, Type type) {
    if (value instanceof Symbol symbol) {
      List<String> items = new ArrayList<>();
      for (Type member : type instanceof SelectType select ? select.valueTypes() : List.of(type)) {
        if (member.underlying() instanceof EnumerationType enumeration) {
          enumeration.items().forEach(item -> items.add(item.toString()));
        }
      }
      return Names.suggestion(symbol.name(), items);
    } else if (!(type instanceof SelectType select)
        || select.valueTypes().isEmpty()
        || value == null
        || value instanceof Instance) {
      return "";
    } else if (value instanceof Values.Typed typed) {
      return Names.suggestion(
          typed.type(), select.valueTypes().stream().map(NamedType::name).toList());
    }
    return "; write the value inside the name of its type";
  }

  private static String withArticle(String noun) {
    return ("aeioAEIO".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }
}
