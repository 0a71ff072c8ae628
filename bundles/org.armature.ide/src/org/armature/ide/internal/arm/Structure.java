package org.armature.ide.internal.arm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.armature.ide.internal.Highlight;
import org.armature.ide.internal.OutlineItem;
import org.armature.ide.internal.Range;
import org.armature.ide.internal.Texts;
import org.armature.text.internal.Typing;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.Kind;
import org.armature.text.internal.parse.Scanner;
import org.jspecify.annotations.Nullable;

/** The outline, folds and colours of a whole file. */
final class Structure {
  private Structure() {}

  static List<OutlineItem> outline(View view) {
    List<OutlineItem> items = new ArrayList<>();
    for (Chunk chunk : view.document().chunks()) {
      Walk walk = chunk.keyword() == null ? view.walk(chunk) : null;
      if (walk == null || chunk.name() == null && walk.blocks().isEmpty()) {
        continue;
      }
      Map<Block, List<OutlineItem>> children = new IdentityHashMap<>();
      List<OutlineItem> top = new ArrayList<>();
      for (Block block : walk.blocks()) {
        boolean own = block.head.start() == chunk.start();
        children.put(block, own ? top : new ArrayList<>());
        if (!own) {
          String entities = entities(view, block);
          children
              .getOrDefault(block.holder, top)
              .add(
                  new OutlineItem(
                      block.heldBy == null ? entities : block.heldBy.name.text(),
                      entities,
                      OutlineItem.Kind.INSTANCE,
                      new Range(block.head.start(), block.end),
                      block.head,
                      Objects.requireNonNull(children.get(block))));
        }
      }
      String entities =
          walk.steps().stream()
              .filter(step -> step.role() == Step.Role.ENTITY && step.block() == null)
              .map(step -> step.token().text())
              .collect(Collectors.joining(" & "));
      Step name = walk.definition();
      Step selected = name == null ? walk.steps().get(0) : name;
      items.add(
          new OutlineItem(
              selected.token().text(),
              entities,
              OutlineItem.Kind.INSTANCE,
              new Range(chunk.start(), chunk.end()),
              selected.range(),
              top));
    }
    return items;
  }

  private static String entities(View view, Block block) {
    return block.instanceType == null
        ? Texts.excerpt(view.text(), block.head)
        : block.instanceType.toString();
  }

  static List<Range> folds(ArmDocument document) {
    List<Range> folds = new ArrayList<>();
    for (Chunk chunk : document.chunks()) {
      folds.add(new Range(chunk.start(), chunk.end()));
      Deque<Integer> open = new ArrayDeque<>();
      for (Scanner scanner = new Scanner(document.text(), chunk.start(), chunk.end());
          scanner.next() != Kind.END; ) {
        if (scanner.kind().opens()) {
          open.push(scanner.start());
        } else if (scanner.kind().closes() && !open.isEmpty()) {
          int start = open.pop();
          if (!open.isEmpty()) {
            folds.add(new Range(start, scanner.end()));
          }
        }
      }
    }
    folds.addAll(comments(document.text()));
    return folds.stream()
        .filter(fold -> Texts.spansLines(document.text(), fold))
        .sorted(Comparator.comparingInt(Range::start))
        .toList();
  }

  private static List<Range> comments(String text) {
    List<Range> comments = new ArrayList<>();
    for (Scanner scanner = new Scanner(text); scanner.nextOfAnyKind() != Kind.END; ) {
      if (scanner.kind().isComment()
          || scanner.kind() == Kind.MALFORMED && text.startsWith("/*", scanner.start())) {
        comments.add(new Range(scanner.start(), scanner.end()));
      }
    }
    return comments;
  }

  static List<Highlight> highlights(View view) {
    List<Highlight> highlights = new ArrayList<>();
    comments(view.text())
        .forEach(range -> highlights.add(new Highlight(range, Highlight.Style.COMMENT)));
    for (Chunk chunk : view.document().chunks()) {
      for (Step step : view.walk(chunk).steps()) {
        Highlight.Style style = style(view, step);
        if (style != null) {
          highlights.add(new Highlight(step.range(), style));
        }
      }
    }
    highlights.sort(Comparator.comparingInt(highlight -> highlight.range().start()));
    return highlights;
  }

  private static Highlight.@Nullable Style style(View view, Step step) {
    return switch (step.role()) {
      case KEYWORD -> Highlight.Style.KEYWORD;
      case ENTITY -> Highlight.Style.ENTITY;
      case TYPE -> Highlight.Style.TYPE;
      case DEFINITION -> Highlight.Style.DEFINITION;
      case ATTRIBUTE -> Highlight.Style.ATTRIBUTE;
      case NAME ->
          view.target(step) != null
                  || View.mayRefer(step)
                      && Typing.constant(step.token().name(), step.type()) == null
              ? Highlight.Style.REFERENCE
              : Highlight.Style.ITEM;
      case OTHER ->
          switch (step.token().kind()) {
            case STRING, VERBATIM -> Highlight.Style.STRING;
            case MALFORMED ->
                view.text().charAt(step.token().start()) == '"' ? Highlight.Style.STRING : null;
            case NUMBER, BINARY -> Highlight.Style.NUMBER;
            case ITEM -> Highlight.Style.ITEM;
            default -> null;
          };
    };
  }
}
