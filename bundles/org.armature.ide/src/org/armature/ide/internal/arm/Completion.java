package org.armature.ide.internal.arm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.armature.ide.internal.Proposal;
import org.armature.ide.internal.Range;
import org.armature.ide.internal.Texts;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.SelectType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.internal.Typing;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.Kind;
import org.armature.text.internal.parse.Literals;
import org.armature.text.internal.parse.Scanner;
import org.jspecify.annotations.Nullable;

/** The proposals at one cursor position. */
final class Completion {
  private static final int MOST_INSTANCES = 500;

  private final View view;
  private final Range range;
  private final String prefix;
  private final List<Proposal> proposals = new ArrayList<>();

  private Completion(View view, Range range, int offset) {
    this.view = view;
    this.range = range;
    prefix = Names.lower(view.text().substring(range.start(), offset));
  }

  static List<Proposal> at(View view, int offset) {
    Range range = typedAt(view, offset);
    if (range == null) {
      return List.of();
    }
    Completion completion = new Completion(view, range, offset);
    completion.propose();
    completion.proposals.sort(
        Comparator.comparing(
            proposal -> !Names.lower(proposal.label()).startsWith(completion.prefix)));
    return completion.proposals;
  }

  /** The name or string that is being typed, which may be empty; null in a comment or a number. */
  private static @Nullable Range typedAt(View view, int offset) {
    String text = view.text();
    Chunk chunk = view.document().chunkFrom(offset - 1);
    Scanner scanner = new Scanner(text, chunk == null ? 0 : chunk.start(), text.length());
    while (scanner.end() < offset) {
      scanner.nextOfAnyKind();
    }
    boolean atEnd = scanner.end() == offset;
    return switch (scanner.kind()) {
      case WORD, HASH_NUMBER -> new Range(scanner.start(), scanner.end());
      case STRING -> atEnd ? null : new Range(scanner.start(), scanner.end());
      case MALFORMED ->
          "\"#".indexOf(text.charAt(scanner.start())) >= 0
              ? new Range(scanner.start(), offset)
              : null;
      case LINE_COMMENT, NUMBER, ITEM, BINARY, VERBATIM -> null;
      case BLOCK_COMMENT -> atEnd ? new Range(offset, offset) : null;
      default -> new Range(offset, offset);
    };
  }

  private void propose() {
    Chunk chunk = view.document().chunkFrom(range.start() - 1);
    Step before = null;
    for (Step step : chunk == null ? List.<Step>of() : view.walk(chunk).steps()) {
      before = step.token().end() <= range.start() ? step : before;
    }
    if (before == null) {
      statements();
      return;
    }
    boolean newLine = Texts.spansLines(view.text(), new Range(before.token().end(), range.start()));
    switch (before.next()) {
      case STATEMENT -> statements();
      case ENTITY -> view.schema().entities().forEach(this::entity);
      case ATTRIBUTE -> attributes(before.block());
      case VALUE -> values(before);
      case NOTHING -> {
        if (newLine && before.block() == null) {
          statements();
        } else if (newLine) {
          attributes(before.block());
        } else if (before.token().text().equalsIgnoreCase("schema") && before.block() == null) {
          List.of("arm", "mim")
              .forEach(
                  name ->
                      add(
                          name,
                          Proposal.Kind.KEYWORD,
                          "bundled schema",
                          "",
                          new Template().append(name)));
        }
      }
    }
  }

  private void statements() {
    for (Entity entity : Choices.entities(view.schema(), null)) {
      entity(entity);
      if (matches(entity.name()) && !isBeforeHead()) {
        template(
            entity, new Template().append(entity.name() + " ").blank(freeName(entity)).append(" "));
      }
    }
    add(
        "import",
        Proposal.Kind.KEYWORD,
        "",
        "",
        new Template().append("import \"").blank("").append("\""));
    add("schema", Proposal.Kind.KEYWORD, "", "", new Template().append("schema ").blank("arm"));
  }

  /** Whether the rest of an instance already follows on the line. */
  private boolean isBeforeHead() {
    Scanner scanner = new Scanner(view.text(), range.end(), view.text().length());
    return scanner.next() != Kind.END && !scanner.isFirstOnLine();
  }

  private String freeName(Entity entity) {
    String name = Names.lower(entity.name());
    for (int suffix = 2; view.find(name) != null; suffix++) {
      name = Names.lower(entity.name()) + "_" + suffix;
    }
    return name;
  }

  private void entity(Entity entity) {
    if (matches(entity.name())) {
      add(
          entity.name(),
          Proposal.Kind.ENTITY,
          entity.module(),
          entity.documentation(),
          new Template().append(entity.name()));
    }
  }

  private void template(Entity entity, Template head) {
    add(
        entity.name() + " {...}",
        Proposal.Kind.TEMPLATE,
        "with its required attributes",
        entity.documentation(),
        head.braces(view.schema().instanceType(entity), type -> null));
  }

  private void attributes(@Nullable Block block) {
    if (block == null || block.instanceType == null) {
      return;
    }
    boolean hasColon =
        new Scanner(view.text(), range.end(), view.text().length()).next() == Kind.COLON;
    List<Slot> slots = Choices.slots(block.instanceType);
    slots.sort(Comparator.comparing(slot -> !Choices.isRequired(slot)));
    for (Slot slot : slots) {
      Block.Field given = block.field(slot);
      if (given == null || given.name.start() == range.start() && range.length() > 0) {
        String name = block.instanceType.nameOf(slot);
        add(
            name,
            Proposal.Kind.ATTRIBUTE,
            Descriptions.type(slot),
            Choices.documentation(slot),
            new Template().append(hasColon ? name : name + ": "));
      }
    }
  }

  private void values(Step before) {
    Type type = before.type();
    Slot slot = before.slot();
    InstanceType owner = before.block() == null ? null : before.block().instanceType;
    // Where a list is due, one value is proposed in its brackets.
    boolean list = type != null && type.underlying() instanceof AggregateType;
    Type wanted = list ? Typing.element(type) : type;
    Function<String, Template> value =
        text -> new Template().append(list ? "[" + text + "]" : text);
    view.instances(wanted, this::matches, MOST_INSTANCES)
        .forEach(
            (name, instanceType) ->
                add(
                    name,
                    Proposal.Kind.INSTANCE,
                    instanceType.toString(),
                    "",
                    value.apply(name.startsWith("#") ? name : Literals.word(name))));
    Choices.words(wanted)
        .forEach(
            word -> add(word, Proposal.Kind.ITEM, String.valueOf(wanted), "", value.apply(word)));
    for (String text :
        owner == null || slot == null ? List.<String>of() : Choices.strings(owner, slot)) {
      add(Literals.string(text), Proposal.Kind.STRING, "", "", value.apply(Literals.string(text)));
    }
    if (type == null || list) {
      return;
    } else if (type.underlying() instanceof SelectType select) {
      for (NamedType member : select.valueTypes()) {
        if (Choices.words(member).isEmpty()) {
          add(
              member.name(),
              Proposal.Kind.TYPE,
              member.underlying().toString(),
              member.documentation(),
              new Template().append(member.name() + "(").blank("").append(")"));
        }
      }
    }
    for (Entity entity : Choices.entities(view.schema(), type)) {
      if (matches(entity.name())) {
        template(entity, new Template().append(entity.name() + " "));
      }
    }
  }

  private boolean matches(String label) {
    return Names.lower(label).contains(prefix);
  }

  private void add(
      String label, Proposal.Kind kind, String detail, String documentation, Template text) {
    if (matches(label)) {
      proposals.add(
          new Proposal(label, kind, detail, documentation, range, text.text(), text.blanks()));
    }
  }
}
