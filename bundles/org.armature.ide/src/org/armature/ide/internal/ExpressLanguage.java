package org.armature.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.armature.express.ExpressDocument;
import org.armature.express.OutlineNode;
import org.jspecify.annotations.Nullable;

/** EXPRESS schemas, as the compiler sees them. */
final class ExpressLanguage implements Language {
  private final Validation validation;
  private @Nullable Source latestSource;
  private @Nullable ExpressDocument latest;

  ExpressLanguage(Validation validation) {
    this.validation = validation;
  }

  private synchronized ExpressDocument document(Source source, boolean afresh) {
    if (afresh || latest == null || !source.equals(latestSource)) {
      latest = ExpressDocument.of(source.text(), source.file(), validation.catalog());
      latestSource = source;
    }
    return latest;
  }

  /** Always afresh, since a schema that this one uses may have changed. */
  @Override
  public List<Problem> problems(Source source, BooleanSupplier cancelled) {
    return Texts.problems(source.text(), document(source, true).findings());
  }

  @Override
  public @Nullable Place definition(Source source, int offset) {
    ExpressDocument.Location found = document(source, false).definition(offset);
    if (found == null) {
      return null;
    }
    boolean here = found.file().toAbsolutePath().normalize().equals(source.file());
    String text = here ? source.text() : Texts.read(found.file());
    return text == null
        ? null
        : new Place(
            new Source(found.file(), text),
            new Range(found.offset(), found.offset() + found.length()));
  }

  @Override
  public List<OutlineItem> outline(Source source) {
    return items(document(source, false).outline());
  }

  private static List<OutlineItem> items(List<OutlineNode> nodes) {
    List<OutlineItem> items = new ArrayList<>();
    for (OutlineNode node : nodes) {
      OutlineItem.Kind kind =
          switch (node.kind()) {
            case SCHEMA -> OutlineItem.Kind.SCHEMA;
            case CONSTANT -> OutlineItem.Kind.CONSTANT;
            case TYPE -> OutlineItem.Kind.TYPE;
            case ENTITY -> OutlineItem.Kind.ENTITY;
            case ATTRIBUTE -> OutlineItem.Kind.ATTRIBUTE;
            case FUNCTION, PROCEDURE -> OutlineItem.Kind.ALGORITHM;
            case RULE, SUBTYPE_CONSTRAINT -> OutlineItem.Kind.RULE;
          };
      Range name = new Range(node.nameOffset(), node.nameOffset() + node.name().length());
      Range whole =
          new Range(Math.min(node.start(), name.start()), Math.max(node.end(), name.end()));
      items.add(new OutlineItem(node.name(), "", kind, whole, name, items(node.children())));
    }
    return items;
  }

  @Override
  public List<Range> folds(Source source) {
    List<Range> folds = new ArrayList<>();
    addFolds(source.text(), outline(source), folds);
    return folds;
  }

  private static void addFolds(String text, List<OutlineItem> items, List<Range> folds) {
    for (OutlineItem item : items) {
      if (item.range().end() <= text.length() && Texts.spansLines(text, item.range())) {
        folds.add(item.range());
        addFolds(text, item.children(), folds);
      }
    }
  }
}
