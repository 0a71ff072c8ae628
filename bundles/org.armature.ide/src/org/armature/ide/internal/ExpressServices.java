package org.armature.ide.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.armature.express.ExpressDocument;
import org.armature.express.OutlineNode;
import org.armature.express.SchemaCatalog;
import org.armature.ide.EditorText;
import org.armature.ide.FileRange;
import org.armature.ide.FileServices;
import org.armature.ide.OutlineItem;
import org.armature.ide.PlacedFinding;
import org.armature.ide.TextRange;
import org.armature.validation.InputException;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** EXPRESS schemas, as the compiler sees them. */
public record ExpressServices(EditorText source, Compilations compilations)
    implements FileServices {
  /** Compiles texts, and keeps the latest. */
  public static final class Compilations {
    private final EditorPipeline pipeline;
    private @Nullable EditorText latestSource;
    private @Nullable ExpressDocument latest;

    public Compilations(EditorPipeline pipeline) {
      this.pipeline = pipeline;
    }

    synchronized ExpressDocument of(EditorText source, boolean afresh) {
      if (afresh || latest == null || !source.equals(latestSource)) {
        latest = ExpressDocument.of(source.text(), source.file(), catalog());
        latestSource = source;
      }
      return latest;
    }

    private SchemaCatalog catalog() {
      try {
        return pipeline.pipeline().catalog();
      } catch (InputException missingFolder) {
        return new SchemaCatalog(List.of());
      }
    }
  }

  /** Always afresh, since a schema that this one uses may have changed. */
  @Override
  public List<PlacedFinding> problems(BooleanSupplier cancelled, Consumer<Path> inputs) {
    inputs.accept(source.file().resolveSibling(""));
    return PlacedFinding.in(source.text(), compilations.of(source, true).findings());
  }

  @Override
  public @Nullable FileRange definition(int offset) {
    ExpressDocument.Location found = compilations.of(source, false).definition(offset);
    if (found == null) {
      return null;
    }
    boolean here = found.file().toAbsolutePath().normalize().equals(source.file());
    EditorText home = here ? source : EditorText.read(found.file());
    return home == null
        ? null
        : new FileRange(home, new TextRange(found.offset(), found.offset() + found.length()));
  }

  @Override
  public List<OutlineItem> outline() {
    return items(compilations.of(source, false).outline());
  }

  private static List<OutlineItem> items(List<OutlineNode> nodes) {
    List<OutlineItem> items = new ArrayList<>();
    for (OutlineNode node : nodes) {
      SymbolKind kind =
          switch (node.kind()) {
            case SCHEMA -> SymbolKind.Module;
            case CONSTANT -> SymbolKind.Constant;
            case TYPE -> SymbolKind.TypeParameter;
            case ENTITY -> SymbolKind.Class;
            case ATTRIBUTE -> SymbolKind.Property;
            case FUNCTION, PROCEDURE -> SymbolKind.Function;
            case RULE, SUBTYPE_CONSTRAINT -> SymbolKind.Boolean;
          };
      TextRange name = new TextRange(node.nameOffset(), node.nameOffset() + node.name().length());
      TextRange whole =
          new TextRange(Math.min(node.start(), name.start()), Math.max(node.end(), name.end()));
      items.add(new OutlineItem(node.name(), "", kind, whole, name, items(node.children())));
    }
    return items;
  }

  @Override
  public List<TextRange> folds() {
    List<TextRange> folds = new ArrayList<>();
    addFolds(source.text(), outline(), folds);
    return folds;
  }

  private static void addFolds(String text, List<OutlineItem> items, List<TextRange> folds) {
    for (OutlineItem item : items) {
      if (item.range().end() <= text.length() && item.range().spansLines(text)) {
        folds.add(item.range());
        addFolds(text, item.children(), folds);
      }
    }
  }
}
