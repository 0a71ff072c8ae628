package org.armature.ide.internal.arm;

import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.ide.internal.Hover;
import org.armature.ide.internal.Range;
import org.armature.ide.internal.Texts;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.Lines;
import org.jspecify.annotations.Nullable;

/** The texts of hovers. */
final class Descriptions {
  private static final int MOST_MEMBERS = 20;

  private Descriptions() {}

  static @Nullable Hover at(View view, int offset) {
    Step step = view.stepAt(offset);
    String text = step == null ? null : describe(view, step);
    return step == null || text == null ? null : new Hover(step.range(), text);
  }

  private static @Nullable String describe(View view, Step step) {
    View.Definition target = view.target(step);
    InstanceType instanceType = step.block() == null ? null : step.block().instanceType;
    if (target != null) {
      return instance(view, target);
    } else if (step.role() == Step.Role.ENTITY || step.role() == Step.Role.TYPE) {
      NamedType type = view.schema().type(step.token().name());
      return type instanceof Entity entity
          ? entity(view.schema(), entity)
          : type == null ? null : namedType(type);
    } else if (step.role() == Step.Role.ATTRIBUTE && instanceType != null && step.slot() != null) {
      return attribute(instanceType, step.slot());
    }
    return step.role() == Step.Role.NAME && step.type() instanceof NamedType type
        ? namedType(type)
        : null;
  }

  private static String instance(View view, View.Definition target) {
    String text = target.document().text();
    Chunk chunk = target.chunk();
    String file =
        target.document() == view.document()
            ? ""
            : target.document().source().file().getFileName() + ", ";
    InstanceType instanceType = view.walk(target).type();
    return paragraphs(
        target.name()
            + (instanceType == null ? "" : ": " + instanceType)
            + " ("
            + file
            + "line "
            + new Lines(text).line(chunk.start())
            + ")",
        Texts.excerpt(text, new Range(chunk.start(), chunk.end())));
  }

  private static String entity(Schema schema, Entity entity) {
    InstanceType instanceType = schema.instanceType(entity);
    String supertypes =
        entity.supertypes().isEmpty() ? "" : ", a subtype of " + names(entity.supertypes());
    return paragraphs(
        (entity.isAbstract() ? "abstract entity " : "entity ") + entity.name() + supertypes,
        entity.documentation(),
        section(
            "Attributes",
            Choices.slots(instanceType).stream()
                .map(slot -> instanceType.nameOf(slot) + ": " + type(slot))),
        section(
            "Rules",
            entity.lineage().stream()
                .flatMap(each -> each.rules().stream())
                .map(Descriptions::rule)));
  }

  private static String attribute(InstanceType instanceType, Slot slot) {
    Pattern mention = Pattern.compile("(?i)\\b" + slot.name().replace("_", "_?") + "\\b");
    Stream<Rule> rules =
        instanceType.entities().stream()
            .flatMap(entity -> entity.rules().stream())
            .filter(rule -> mention.matcher(rule.text().get()).find());
    return paragraphs(
        slot.declarations().get(0) + ": " + type(slot),
        Choices.documentation(slot),
        members(slot.type()),
        section(
            "Rules",
            Stream.concat(
                    rules,
                    slot.type() instanceof DefinedType type ? type.rules().stream() : Stream.of())
                .map(Descriptions::rule)));
  }

  private static String namedType(NamedType type) {
    return paragraphs(
        (type instanceof Entity ? "entity " : "type ")
            + type.name()
            + (type instanceof DefinedType defined ? " = " + defined.base() : ""),
        type.documentation(),
        members(type),
        section("Rules", type.rules().stream().map(Descriptions::rule)));
  }

  static String type(Slot slot) {
    return (slot.optional() ? "OPTIONAL " : "") + slot.type();
  }

  private static String members(Type type) {
    if (type.underlying() instanceof EnumerationType enumeration) {
      return "One of " + names(enumeration.items());
    }
    return type.underlying() instanceof SelectType select
        ? "One of " + names(select.members().all())
        : "";
  }

  private static String names(Collection<?> all) {
    String shown =
        all.stream().limit(MOST_MEMBERS).map(Object::toString).collect(Collectors.joining(", "));
    return all.size() > MOST_MEMBERS
        ? shown + " and " + (all.size() - MOST_MEMBERS) + " more"
        : shown;
  }

  private static String rule(Rule rule) {
    String meaning = rule.meaning().get();
    String text = (meaning.isEmpty() ? rule.text().get() : meaning).replaceAll("\\s+", " ");
    return rule.id() + ": " + Texts.excerpt(text, new Range(0, text.length()));
  }

  private static String section(String title, Stream<String> lines) {
    String body = lines.map(line -> "\n  " + line).collect(Collectors.joining());
    return body.isEmpty() ? "" : title + body;
  }

  private static String paragraphs(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n"));
  }
}
