package org.armature.ide.internal.arm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.ide.internal.Edit;
import org.armature.ide.internal.Fix;
import org.armature.ide.internal.Problem;
import org.armature.ide.internal.Range;
import org.armature.ide.internal.Texts;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.internal.Typing;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.Kind;
import org.armature.text.internal.parse.Lines;
import org.armature.text.internal.parse.Literals;
import org.armature.text.internal.parse.Scanner;
import org.armature.validation.Finding;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** The quick fixes for one problem. */
final class Fixes {
  private static final int MOST_NEW_INSTANCES = 4;
  private static final int MOST_CANDIDATES = 50_000;

  private final View view;
  private final Chunk chunk;
  private final String lineBreak;
  private final List<Fix> fixes = new ArrayList<>();

  private Fixes(View view, Chunk chunk) {
    this.view = view;
    this.chunk = chunk;
    lineBreak = new Lines(view.text()).lineBreak();
  }

  static List<Fix> of(View view, Problem problem) {
    Range range = problem.range();
    Chunk chunk = view.document().chunkFrom(range.start());
    String rule = problem.finding().rule();
    if (chunk == null || rule.equals(StructuralRule.SYNTAX.id())) {
      return List.of();
    }
    Fixes fixes = new Fixes(view, chunk);
    Walk walk = view.walk(chunk);
    // A rule of the schema has a dot in its id, and a structural one has none.
    boolean structural = rule.indexOf('.') < 0;
    for (Step step : walk.steps()) {
      if (structural
          && step.token().start() >= range.start()
          && step.token().end() <= range.end()) {
        fixes.fixName(step);
      }
    }
    for (Block block : walk.blocks()) {
      boolean onHead = block.head.start() == range.start();
      if (block.instanceType != null
          && onHead
          && rule.equals(StructuralRule.MISSING_ATTRIBUTE.id())) {
        fixes.addMissing(block, block.instanceType);
      } else if (block.instanceType != null
          && !structural
          && (onHead || block.fields.stream().anyMatch(field -> field.value.equals(range)))) {
        fixes.chooseString(block, block.instanceType, problem.finding());
      }
    }
    return fixes.fixes;
  }

  private void fixName(Step step) {
    String name = step.token().kind().isName() ? step.token().name() : "";
    Block block = step.block();
    InstanceType instanceType = block == null ? null : block.instanceType;
    if (step.role() == Step.Role.ENTITY && view.schema().entity(name) == null) {
      respell(step, view.schema().entities().stream().map(Entity::name).toList());
    } else if (step.role() == Step.Role.TYPE && view.schema().type(name) == null) {
      respell(
          step,
          view.schema().types().stream()
              .filter(type -> !(type instanceof Entity))
              .map(NamedType::name)
              .toList());
    } else if (step.role() == Step.Role.ATTRIBUTE
        && step.slot() == null
        && block != null
        && instanceType != null) {
      respell(
          step,
          Choices.slots(instanceType).stream()
              .filter(slot -> block.field(slot) == null)
              .map(instanceType::nameOf)
              .toList());
    } else if (step.role() == Step.Role.NAME
        && view.target(step) == null
        && Typing.constant(name, step.type()) == null) {
      List<String> candidates = new ArrayList<>(Choices.words(step.type()));
      candidates.addAll(
          view.instances(
                  step.type(),
                  other -> Names.nearest(name, List.of(other)) != null,
                  MOST_CANDIDATES)
              .keySet());
      respell(step, candidates);
      if (View.mayRefer(step) && step.type() != null) {
        Choices.entities(view.schema(), step.type()).stream()
            .limit(MOST_NEW_INSTANCES)
            .forEach(entity -> create(entity, step.token().text()));
      }
    }
  }

  private void respell(Step step, List<String> candidates) {
    String nearest = Names.nearest(step.token().name(), candidates);
    if (nearest != null) {
      add("Change to " + nearest, step.range(), nearest);
    }
  }

  private void create(Entity entity, String name) {
    String text =
        new Template()
            .append(entity.name() + " " + name + " ")
            .braces(view.schema().instanceType(entity), this::onlyInstance)
            .text();
    Scanner rest = new Scanner(view.text(), chunk.end(), view.text().length());
    int end = chunk.end();
    // A comment on the statement's last line stays there.
    while (rest.nextOfAnyKind().isComment()
        || rest.kind() == Kind.SPACE
            && !Texts.spansLines(view.text(), new Range(rest.start(), rest.end()))) {
      end = rest.end();
    }
    add("Create " + entity.name() + " " + name, new Range(end, end), "\n" + text);
  }

  private @Nullable String onlyInstance(Type type) {
    Set<String> fitting = view.instances(type, name -> !name.equals(chunk.name()), 2).keySet();
    return fitting.size() == 1 ? fitting.iterator().next() : null;
  }

  private void addMissing(Block block, InstanceType instanceType) {
    List<Slot> missing =
        Choices.slots(instanceType).stream()
            .filter(slot -> Choices.isRequired(slot) && block.field(slot) == null)
            .toList();
    if (!missing.isEmpty()) {
      insert(
          "Add " + missing.stream().map(Slot::name).collect(Collectors.joining(", ")),
          block,
          missing.stream()
              .map(slot -> new Template().attribute(instanceType, slot, this::onlyInstance).text())
              .toList());
    }
  }

  private void chooseString(Block block, InstanceType instanceType, Finding finding) {
    for (Slot slot : Choices.slots(instanceType)) {
      Block.Field field = block.field(slot);
      boolean atFault =
          finding.attribute() == null
              ? field == null && finding.message().contains(slot.name())
              : finding.attribute().equals(slot.name());
      for (String text : atFault ? Choices.strings(instanceType, slot) : List.<String>of()) {
        String literal = Literals.string(text);
        String title = "Set " + slot.name() + " to " + literal;
        if (field == null) {
          insert(title, block, List.of(instanceType.nameOf(slot) + ": " + literal));
        } else if (!view.text().startsWith(literal, field.value.start())) {
          add(title, field.value, literal);
        }
      }
    }
  }

  /** Adds attributes after the last one, in the layout that the instance has. */
  private void insert(String title, Block block, List<String> attributes) {
    String text = view.text();
    Block.Field last = block.lastField();
    int end = last == null ? block.open.end() : last.value.end();
    if (!Texts.spansLines(text, new Range(end, block.end))) {
      String padding = text.startsWith("}", end) ? " " : "";
      add(
          title,
          new Range(end, end),
          (last == null ? " " : ", ") + String.join(", ", attributes) + padding);
      return;
    }
    // The line of the closing brace: comments and a comma after the last attribute stay with it.
    Lines lines = new Lines(text);
    int line = lines.line(block.end - 1);
    String closing = text.substring(lines.start(line), block.end - 1);
    int at = closing.isBlank() ? lines.end(line - 1) : block.end - 1;
    String indent = "\n" + (closing.isBlank() ? closing : "") + "  ";
    add(title, new Range(at, at), indent + String.join(indent, attributes));
  }

  private void add(String title, Range range, String text) {
    fixes.add(new Fix(title, List.of(new Edit(view.place(range), text.replace("\n", lineBreak)))));
  }
}
