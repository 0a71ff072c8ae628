package org.armature.ide.internal.arm;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.ide.FileRange;
import org.armature.ide.Highlight;
import org.armature.ide.PlacedFinding;
import org.armature.ide.QuickFix;
import org.armature.ide.TextRange;
import org.armature.ide.TextReplacement;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.ArmLiterals;
import org.armature.text.ArmResource;
import org.armature.text.ExpectedTypes;
import org.armature.text.LineIndex;
import org.armature.text.ValueTyping;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Reference;
import org.armature.text.syntax.Statement;
import org.armature.validation.Finding;
import org.armature.validation.rules.StructuralRule;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** The quick fixes for one problem. */
final class ArmQuickFixes {
  private static final int MOST_NEW_INSTANCES = 4;
  private static final int MOST_CANDIDATES = 50_000;

  private final ArmResource resource;
  private final ExpectedTypes types;
  private final Definition statement;
  private final List<QuickFix> fixes = new ArrayList<>();

  private ArmQuickFixes(Definition statement) {
    this.statement = statement;
    resource = ArmResource.of(statement);
    types = resource.types();
  }

  static List<QuickFix> of(ArmResource resource, PlacedFinding problem) {
    TextRange range = problem.range();
    String rule = problem.finding().rule();
    ILeafNode first = SyntaxNodes.leafAt(resource, resource.statementAt(range.start()).getOffset());
    if (rule.equals(StructuralRule.SYNTAX.id())
        || !(EcoreUtil2.getContainerOfType(SyntaxNodes.owner(first), Statement.class)
            instanceof Definition statement)) {
      return List.of();
    }
    ArmQuickFixes fixes = new ArmQuickFixes(statement);
    // A rule of the schema has a dot in its id, and a structural one has none.
    boolean structural = rule.indexOf('.') < 0;
    for (ILeafNode leaf : NodeModelUtils.getNode(statement).getLeafNodes()) {
      if (structural && leaf.getOffset() >= range.start() && leaf.getEndOffset() <= range.end()) {
        fixes.fixName(leaf);
      }
    }
    for (Block block : SyntaxNodes.blocks(statement)) {
      InstanceType type = resource.types().typeOf(block);
      boolean onHead = SyntaxNodes.range(block).start() == range.start();
      if (type != null && onHead && rule.equals(StructuralRule.MISSING_ATTRIBUTE.id())) {
        fixes.addMissing(block, type);
      } else if (type != null
          && !structural
          && (onHead
              || block.getFields().stream().map(SyntaxNodes::value).anyMatch(range::equals))) {
        fixes.chooseString(block, type, problem.finding());
      }
    }
    return fixes.fixes;
  }

  private void fixName(ILeafNode leaf) {
    Highlight.Style style = ArmHighlighting.style(resource, leaf);
    EObject owner = SyntaxNodes.owner(leaf);
    if (owner == null || !SyntaxNodes.kind(leaf).isName()) {
      return;
    }
    String name = ArmLiterals.name(leaf.getText());
    Schema schema = types.schema();
    if (style == Highlight.Style.ENTITY && schema.entity(name) == null) {
      respell(leaf, schema.entities().stream().map(Entity::name));
    } else if (style == Highlight.Style.TYPE && schema.type(name) == null) {
      respell(
          leaf,
          schema.types().stream().filter(type -> !(type instanceof Entity)).map(NamedType::name));
    } else if (owner instanceof Reference reference && SyntaxNodes.target(leaf) == null) {
      fixValue(leaf, name, reference);
    } else if (owner.eContainer() instanceof Field field
        && style == Highlight.Style.ATTRIBUTE
        && types.slotOf(field) == null) {
      Block block = (Block) field.eContainer();
      InstanceType type = types.typeOf(block);
      if (type != null) {
        respell(leaf, notGiven(block, type).map(type::nameOf));
      }
    }
  }

  private void fixValue(ILeafNode leaf, String name, Reference reference) {
    Type type = types.inside(reference.eContainer());
    if (ValueTyping.constant(name, type) != null) {
      return;
    }
    Set<String> near =
        SchemaChoices.instances(
                resource,
                type,
                other -> Names.nearest(name, List.of(other)) != null,
                MOST_CANDIDATES)
            .keySet();
    respell(leaf, Stream.concat(SchemaChoices.words(type).stream(), near.stream()));
    if (types.mayRefer(reference) && type != null) {
      SchemaChoices.entities(types.schema(), type).stream()
          .limit(MOST_NEW_INSTANCES)
          .forEach(entity -> create(entity, leaf.getText()));
    }
  }

  private void respell(ILeafNode leaf, Stream<String> candidates) {
    String nearest = Names.nearest(ArmLiterals.name(leaf.getText()), candidates.toList());
    if (nearest != null) {
      add("Change to " + nearest, SyntaxNodes.range(leaf), nearest);
    }
  }

  private void create(Entity entity, String name) {
    String head = entity.name() + " " + name;
    String text =
        new InstanceTemplate(head + " ")
            .braces(types.schema().instanceType(entity), this::onlyInstance)
            .text();
    int end = SyntaxNodes.range(statement).end();
    // A comment on the statement's last line stays there.
    for (ILeafNode next = SyntaxNodes.leafAt(resource, end);
        next != null
            && next.isHidden()
            && !(next.getText().isBlank() && SyntaxNodes.range(next).spansLines(resource.text()));
        next = SyntaxNodes.leafAt(resource, end)) {
      end = next.getEndOffset();
    }
    add("Create " + head, new TextRange(end, end), "\n" + text);
  }

  private @Nullable String onlyInstance(Type type) {
    Set<String> fitting =
        SchemaChoices.instances(resource, type, name -> !name.equals(statement.getName()), 2)
            .keySet();
    return fitting.size() == 1 ? fitting.iterator().next() : null;
  }

  private Stream<Slot> notGiven(Block block, InstanceType type) {
    return ValueTyping.givenSlots(type).stream()
        .filter(slot -> types.fieldOf(block, type.nameOf(slot)) == null);
  }

  private void addMissing(Block block, InstanceType type) {
    List<Slot> missing = notGiven(block, type).filter(SchemaChoices::isRequired).toList();
    if (!missing.isEmpty()) {
      insert(
          "Add " + missing.stream().map(Slot::name).collect(Collectors.joining(", ")),
          block,
          missing.stream()
              .map(
                  slot -> new InstanceTemplate("").attribute(type, slot, this::onlyInstance).text())
              .toList());
    }
  }

  private void chooseString(Block block, InstanceType type, Finding finding) {
    for (Slot slot : ValueTyping.givenSlots(type)) {
      Field field = types.fieldOf(block, type.nameOf(slot));
      boolean atFault =
          finding.attribute() == null
              ? field == null && finding.message().contains(slot.name())
              : finding.attribute().equals(slot.name());
      for (String text : atFault ? SchemaChoices.strings(type, slot) : List.<String>of()) {
        String literal = ArmLiterals.string(text);
        String title = "Set " + slot.name() + " to " + literal;
        if (field == null) {
          insert(title, block, List.of(type.nameOf(slot) + ": " + literal));
        } else if (!resource.text().startsWith(literal, SyntaxNodes.value(field).start())) {
          add(title, SyntaxNodes.value(field), literal);
        }
      }
    }
  }

  /** Adds attributes after the last one, in the layout that the instance has. */
  private void insert(String title, Block block, List<String> attributes) {
    String text = resource.text();
    Field last = Iterables.getLast(block.getFields(), null);
    int end =
        last == null
            ? text.indexOf('{', SyntaxNodes.head(block).end()) + 1
            : SyntaxNodes.value(last).end();
    int brace = SyntaxNodes.range(block).end() - 1;
    if (!new TextRange(end, brace + 1).spansLines(text)) {
      String padding = text.startsWith("}", end) ? " " : "";
      add(
          title,
          new TextRange(end, end),
          (last == null ? " " : ", ") + String.join(", ", attributes) + padding);
      return;
    }
    // The line of the closing brace: comments and a comma after the last attribute stay with it.
    LineIndex lines = new LineIndex(text);
    int line = lines.line(brace);
    String closing = text.substring(lines.start(line), brace);
    int at = closing.isBlank() ? lines.end(line - 1) : brace;
    String indent = "\n" + (closing.isBlank() ? closing : "") + "  ";
    add(title, new TextRange(at, at), indent + String.join(indent, attributes));
  }

  private void add(String title, TextRange range, String text) {
    FileRange place = new FileRange(ArmServices.source(resource), range);
    String lineBreak = new LineIndex(resource.text()).lineBreak();
    fixes.add(new QuickFix(title, new TextReplacement(place, text.replace("\n", lineBreak))));
  }
}
