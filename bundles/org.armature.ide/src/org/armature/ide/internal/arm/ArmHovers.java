package org.armature.ide.internal.arm;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.ide.Highlight;
import org.armature.ide.HoverText;
import org.armature.ide.TextRange;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Phrases;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.ArmLiterals;
import org.armature.text.ArmResource;
import org.armature.text.ValueTyping;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Reference;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** The texts of hovers. */
final class ArmHovers {
  private static final int MOST_MEMBERS = 20;

  private ArmHovers() {}

  static @Nullable HoverText at(ArmResource resource, int offset) {
    ILeafNode word = SyntaxNodes.wordAt(resource, offset);
    String text = word == null ? null : describe(resource, word);
    return word == null || text == null ? null : new HoverText(SyntaxNodes.range(word), text);
  }

  private static @Nullable String describe(ArmResource resource, ILeafNode word) {
    Definition target = SyntaxNodes.target(word);
    EObject owner = SyntaxNodes.owner(word);
    Highlight.Style style = ArmHighlighting.style(resource, word);
    if (target != null) {
      return instance(resource, target);
    } else if (style == Highlight.Style.ENTITY || style == Highlight.Style.TYPE) {
      NamedType type = resource.schema().type(ArmLiterals.name(word.getText()));
      return type instanceof Entity entity
          ? entity(resource.schema(), entity)
          : type == null ? null : namedType(type);
    } else if (style == Highlight.Style.ATTRIBUTE
        && owner != null
        && owner.eContainer() instanceof Field field) {
      InstanceType type = resource.types().typeOf((Block) field.eContainer());
      Slot slot = resource.types().slotOf(field);
      return type == null || slot == null ? null : attribute(type, slot);
    }
    return owner instanceof Reference
            && resource.types().inside(owner.eContainer()) instanceof NamedType type
        ? namedType(type)
        : null;
  }

  private static String instance(ArmResource asking, Definition target) {
    ArmResource home = ArmResource.of(target);
    InstanceType type = asking.types().typeOf(target);
    String file = home == asking ? "" : home.file().getFileName() + ", ";
    int line = NodeModelUtils.getNode(target).getStartLine();
    return paragraphs(
        target.getName() + (type == null ? "" : ": " + type) + " (" + file + "line " + line + ")",
        SyntaxNodes.range(target).excerpt(home.text()));
  }

  private static String entity(Schema schema, Entity entity) {
    InstanceType instanceType = schema.instanceType(entity);
    String supertypes =
        entity.supertypes().isEmpty()
            ? ""
            : ", a subtype of " + Phrases.some(entity.supertypes(), MOST_MEMBERS);
    return paragraphs(
        (entity.isAbstract() ? "abstract entity " : "entity ") + entity.name() + supertypes,
        entity.documentation(),
        section(
            "Attributes",
            ValueTyping.givenSlots(instanceType).stream()
                .map(slot -> instanceType.nameOf(slot) + ": " + type(slot))),
        section(
            "Rules",
            entity.lineage().stream().flatMap(each -> each.rules().stream()).map(ArmHovers::rule)));
  }

  private static String attribute(InstanceType instanceType, Slot slot) {
    Pattern mention = Pattern.compile("(?i)\\b" + slot.name().replace("_", "_?") + "\\b");
    Stream<Rule> rules =
        instanceType.entities().stream()
            .flatMap(entity -> entity.rules().stream())
            .filter(rule -> mention.matcher(rule.text().get()).find());
    return paragraphs(
        slot.declarations().get(0) + ": " + type(slot),
        SchemaChoices.documentation(slot),
        members(slot.type()),
        section(
            "Rules",
            Stream.concat(
                    rules,
                    slot.type() instanceof DefinedType type ? type.rules().stream() : Stream.of())
                .map(ArmHovers::rule)));
  }

  private static String namedType(NamedType type) {
    return paragraphs(
        (type instanceof Entity ? "entity " : "type ")
            + type.name()
            + (type instanceof DefinedType defined ? " = " + defined.base() : ""),
        type.documentation(),
        members(type),
        section("Rules", type.rules().stream().map(ArmHovers::rule)));
  }

  static String type(Slot slot) {
    return (slot.optional() ? "OPTIONAL " : "") + slot.type();
  }

  private static String members(Type type) {
    if (type.underlying() instanceof EnumerationType enumeration) {
      return "One of " + Phrases.some(enumeration.items(), MOST_MEMBERS);
    }
    return type.underlying() instanceof SelectType select
        ? "One of " + Phrases.some(select.members().all(), MOST_MEMBERS)
        : "";
  }

  private static String rule(Rule rule) {
    String meaning = rule.meaning().get();
    String text = (meaning.isEmpty() ? rule.text().get() : meaning).replaceAll("\\s+", " ");
    return rule.id() + ": " + new TextRange(0, text.length()).excerpt(text);
  }

  private static String section(String title, Stream<String> lines) {
    String body = lines.map(line -> "\n  " + line).collect(Collectors.joining());
    return body.isEmpty() ? "" : title + body;
  }

  private static String paragraphs(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n"));
  }
}
