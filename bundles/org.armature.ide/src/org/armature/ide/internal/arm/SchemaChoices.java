package org.armature.ide.internal.arm;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.text.ArmResource;
import org.armature.text.ValueTyping;
import org.armature.text.syntax.Definition;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.jspecify.annotations.Nullable;

/** What a schema allows in a place. A null type stands for a place that takes anything. */
final class SchemaChoices {
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'([^'\\n]+)'(?!\\w)");

  private SchemaChoices() {}

  static boolean fits(Entity entity, @Nullable Type type) {
    Type underlying = type == null ? null : type.underlying();
    if (underlying instanceof SelectType select) {
      return entity.lineage().stream().anyMatch(select.entities()::contains);
    }
    return underlying instanceof Entity wanted
        ? entity.isA(wanted)
        : !(underlying instanceof AggregateType) && ValueTyping.takesReference(type);
  }

  /** The entities that fit and can be instantiated, the most general first. */
  static List<Entity> entities(Schema schema, @Nullable Type type) {
    Comparator<Entity> byName = Comparator.comparing(Entity::name, String.CASE_INSENSITIVE_ORDER);
    return schema.entities().stream()
        .filter(entity -> !entity.isAbstract() && fits(entity, type))
        .sorted(
            Comparator.<Entity>comparingInt(entity -> type == null ? 0 : entity.lineage().size())
                .thenComparing(byName))
        .toList();
  }

  /** The instances in scope whose names are wanted and which fit a type, the nearest first. */
  static Map<String, InstanceType> instances(
      ArmResource resource, @Nullable Type type, Predicate<String> wanted, int most) {
    Map<String, InstanceType> found = new LinkedHashMap<>();
    IScope scope = ValueTyping.takesReference(type) ? resource.instances() : IScope.NULLSCOPE;
    for (IEObjectDescription description : scope.getAllElements()) {
      Definition instance = (Definition) description.getEObjectOrProxy();
      InstanceType own =
          found.size() < most && wanted.test(instance.getName())
              ? resource.types().typeOf(instance)
              : null;
      if (own != null && own.leaves().stream().anyMatch(leaf -> fits(leaf, type))) {
        found.putIfAbsent(instance.getName(), own);
      }
    }
    return found;
  }

  static boolean isRequired(Slot slot) {
    return !slot.optional() && ValueTyping.leftOut(slot) == null;
  }

  /** The enumeration items and logicals. */
  static List<String> words(@Nullable Type type) {
    Type underlying = type == null ? null : type.underlying();
    if (underlying instanceof EnumerationType enumeration) {
      return enumeration.items().stream().map(Symbol::toString).toList();
    } else if (underlying instanceof SelectType select) {
      return select.valueTypes().stream()
          .flatMap(member -> words(member).stream())
          .distinct()
          .toList();
    }
    return Stream.of("true", "false", "unknown")
        .filter(word -> ValueTyping.constant(word, type) != null)
        .toList();
  }

  /**
   * The strings that the schema foresees for an attribute: those that the entity's rules compare it
   * with or, if there are none, those that its documentation quotes.
   */
  static List<String> strings(InstanceType instanceType, Slot slot) {
    if (!(slot.type().underlying() instanceof SimpleType simple
        && simple.kind() == SimpleType.Kind.STRING)) {
      return List.of();
    }
    // OCL spells relation_type as relationType.
    String name = slot.name().replace("_", "_?");
    Pattern comparison =
        Pattern.compile(
            "(?i)(?<![\\w.\\\\])(?:self(?:\\\\\\w+)?\\.)?"
                + name
                + "\\s*(?:=\\s*('[^']*')|IN\\s*\\[([^\\]]*)\\])");
    Set<String> strings = new LinkedHashSet<>();
    for (Entity entity : instanceType.entities()) {
      for (Rule rule : entity.rules()) {
        comparison
            .matcher(rule.text().get())
            .results()
            .forEach(found -> addQuoted(found.group(), strings));
      }
    }
    if (strings.isEmpty()) {
      addQuoted(documentation(slot), strings);
    }
    return List.copyOf(strings);
  }

  private static void addQuoted(String text, Set<String> strings) {
    QUOTED.matcher(text).results().forEach(found -> strings.add(found.group(1)));
  }

  static String documentation(Slot slot) {
    String specific = slot.declarations().get(0).documentation();
    return specific.isEmpty() ? slot.attribute().documentation() : specific;
  }
}
