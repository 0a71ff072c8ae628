package org.armature.ide.internal.arm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.armature.io.Limits;
import org.armature.schema.AggregateType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.ValueTyping;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;

/** Text with blanks for the user to fill in. */
final class InstanceTemplate {
  private static final int LONGEST_LINE = 80;

  private final StringBuilder text = new StringBuilder();
  private final List<TextRegion> blanks = new ArrayList<>();

  InstanceTemplate(String start) {
    text.append(start);
  }

  InstanceTemplate append(String fixed) {
    text.append(fixed);
    return this;
  }

  InstanceTemplate blank(String suggestion) {
    blanks.add(new TextRegion(text.length(), suggestion.length()));
    return append(suggestion);
  }

  /**
   * Appends braces with an entity's required attributes, on one line if they are few.
   *
   * @param onlyInstance gives the one instance that fits a type, or null
   */
  InstanceTemplate braces(
      InstanceType instanceType, Function<Type, @Nullable String> onlyInstance) {
    List<Slot> required =
        ValueTyping.givenSlots(instanceType).stream().filter(SchemaChoices::isRequired).toList();
    if (required.isEmpty()) {
      return append("{ ").blank("").append(" }");
    }
    boolean spread =
        text.length() + required.stream().mapToInt(slot -> 2 * slot.name().length() + 4).sum()
            > LONGEST_LINE;
    append("{");
    for (Slot slot : required) {
      append(spread ? "\n  " : slot == required.get(0) ? " " : ", ")
          .attribute(instanceType, slot, onlyInstance);
    }
    return append(spread ? "\n}" : " }");
  }

  InstanceTemplate attribute(
      InstanceType instanceType, Slot slot, Function<Type, @Nullable String> onlyInstance) {
    return append(instanceType.nameOf(slot) + ": ")
        .value(slot.type(), slot.name(), onlyInstance, 0);
  }

  /** A reference that could go to several instances stays a name to be replaced. */
  private InstanceTemplate value(
      Type type, String attribute, Function<Type, @Nullable String> onlyInstance, int depth) {
    Type underlying = type.underlying();
    List<String> words = SchemaChoices.words(type);
    if (depth > Limits.NESTING_DEPTH) {
      return blank("");
    } else if (underlying instanceof AggregateType aggregate) {
      append("[");
      return (aggregate.minSize() == 0
              ? blank("")
              : value(aggregate.element(), attribute, onlyInstance, depth + 1))
          .append("]");
    } else if (ValueTyping.takesReference(type)) {
      return blank(Objects.requireNonNullElse(onlyInstance.apply(type), attribute));
    } else if (!words.isEmpty()) {
      return blank(words.get(0));
    } else if (underlying instanceof SelectType select) {
      NamedType member = select.valueTypes().iterator().next();
      return blank(member.name())
          .append("(")
          .value(member, attribute, onlyInstance, depth + 1)
          .append(")");
    }
    return switch (underlying instanceof SimpleType simple
        ? simple.kind()
        : SimpleType.Kind.GENERIC) {
      case STRING -> append("\"").blank("").append("\"");
      case REAL -> blank("0.0");
      case BINARY -> blank("%0");
      default -> blank("0");
    };
  }

  String text() {
    return text.toString();
  }

  List<TextRegion> blanks() {
    return blanks;
  }
}
