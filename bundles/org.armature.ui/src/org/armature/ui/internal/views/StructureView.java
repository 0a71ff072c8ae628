package org.armature.ui.internal.views;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.ide.EditorText;
import org.armature.io.Failures;
import org.armature.products.Contents;
import org.armature.products.ProductFile;
import org.armature.products.ProductStructure;
import org.armature.products.StructureNode;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Span;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundReconciler;
import org.armature.ui.internal.EclipseWorkspace;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.OpenDocuments;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Shows the product structure, the parts list and the PMI of the text of the active editor. */
public final class StructureView extends ViewPart {
  public static final String ID = ArmaturePlugin.ID + ".structure";

  private static final int PAUSE_MILLIS = 600;
  private static final int OPEN_LEVELS = 4;

  private record FileSpan(Path file, Span span) {}

  /**
   * @param written where the row's own instance is written, then its relationships
   */
  private record RowTarget(List<FileSpan> written) {}

  private record ViewContent(String caption, List<TreeRow<RowTarget>> rows) {}

  private final StructureUpdater structure = new StructureUpdater();
  private final ISelectionListener cursor = this::cursorMoved;
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          if (part.getPart(false) instanceof IEditorPart active) {
            link(active);
          }
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          if (part.getPart(false) == editor) {
            link(null);
          }
        }
      };
  private @Nullable RowTree<RowTarget> tree;
  private @Nullable IEditorPart editor;

  @Override
  public void createPartControl(Composite parent) {
    tree = new RowTree<>(parent, (target, opened) -> reveal(target.written().get(0), opened));
    getSite().getPage().addPartListener(parts);
    getSite().getPage().addPostSelectionListener(cursor);
    link(getSite().getPage().getActiveEditor());
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(parts);
    getSite().getPage().removePostSelectionListener(cursor);
    structure.uninstall();
    super.dispose();
  }

  @Override
  public void setFocus() {
    if (tree != null) {
      tree.control().setFocus();
    }
  }

  private void link(@Nullable IEditorPart next) {
    if (next != null && next == editor) {
      return;
    }
    editor = next;
    structure.uninstall();
    ITextViewer viewer = Editors.viewer(next);
    Path file = viewer == null ? null : OpenDocuments.path(viewer.getDocument());
    if (viewer == null || file == null || FileFormat.of(file) == null) {
      display(new ViewContent("Open an .arm, Part 21 or XMI file.", List.of()));
    } else {
      display(new ViewContent("Reading " + file.getFileName() + "...", List.of()));
      structure.install(viewer);
    }
  }

  private void display(ViewContent shown) {
    if (tree != null && !tree.control().isDisposed()) {
      setContentDescription(shown.caption());
      tree.show(shown.rows(), OPEN_LEVELS);
    }
  }

  private void cursorMoved(IWorkbenchPart part, ISelection selection) {
    ITextViewer viewer = part == editor ? Editors.viewer(part) : null;
    if (tree != null && viewer != null && selection instanceof ITextSelection text) {
      Path file = OpenDocuments.path(viewer.getDocument());
      int line = text.getStartLine() + 1;
      tree.select(
          target ->
              target.written().stream()
                  .anyMatch(spot -> spot.span().line() == line && spot.file().equals(file)));
    }
  }

  /** Another file opens only on a double click, so that browsing does not pile up editors. */
  private void reveal(FileSpan spot, boolean opened) {
    ITextViewer linked = Editors.viewer(editor);
    boolean here = linked != null && spot.file().equals(OpenDocuments.path(linked.getDocument()));
    ITextEditor shown =
        here
            ? Adapters.adapt(editor, ITextEditor.class)
            : opened ? Editors.open(spot.file(), true) : null;
    ITextViewer viewer = Editors.viewer(shown);
    if (shown == null || viewer == null) {
      return;
    }
    try {
      Span span = spot.span();
      shown.selectAndReveal(
          viewer.getDocument().getLineOffset(span.line() - 1) + span.column() - 1, span.length());
    } catch (BadLocationException outdated) {
      Editors.say(shown, "The text has changed since the structure was read.");
    }
  }

  private static TreeRow<RowTarget> row(StructureNode node, Path file) {
    List<FileSpan> written = new ArrayList<>(List.of(spot(node.instance(), file)));
    node.relationships().forEach(relationship -> written.add(spot(relationship, file)));
    return new TreeRow<>(
        node.label(),
        "",
        new RowTarget(written),
        node.children().stream().map(child -> row(child, file)).toList());
  }

  private static TreeRow<RowTarget> row(Contents.Line line, Path file) {
    return new TreeRow<>(
        line.label(), "", new RowTarget(List.of(spot(line.instance(), file))), List.of());
  }

  private static FileSpan spot(Instance instance, Path ownFile) {
    Origin origin = instance.origin();
    Path file = origin == null || origin.file() == null ? ownFile : origin.file();
    return new FileSpan(file.toAbsolutePath().normalize(), instance.span());
  }

  private final class StructureUpdater extends BackgroundReconciler<ViewContent> {
    StructureUpdater() {
      super(PAUSE_MILLIS);
    }

    @Override
    protected ViewContent compute(IDocument text, EditorText source, BooleanSupplier cancelled) {
      Path file = source.file();
      Pipeline pipeline = ArmaturePlugin.services().pipeline();
      try {
        LoadedFile loaded =
            pipeline.read(file, EclipseWorkspace.INSTANCE::open, pipeline.settings(cancelled));
        List<TreeRow<RowTarget>> rows = new ArrayList<>();
        ProductFile content = loaded.products();
        ProductStructure products = ProductStructure.of(content);
        products
            .sections()
            .forEach(
                (section, trees) ->
                    rows.add(
                        new TreeRow<>(
                            section.title(),
                            "",
                            null,
                            trees.stream().map(node -> row(node, file)).toList())));
        Contents.listings(content)
            .forEach(
                (title, lines) ->
                    rows.add(
                        new TreeRow<>(
                            title,
                            "",
                            null,
                            lines.stream().map(line -> row(line, file)).toList())));
        products.notes().forEach(note -> rows.add(new TreeRow<>(note, "", null, List.of())));
        String remark =
            loaded.population().isIncomplete()
                ? ": a part cannot be read"
                : rows.isEmpty() ? ": no products" : "";
        return new ViewContent(file.getFileName() + remark, rows);
      } catch (IOException | UncheckedIOException e) {
        return new ViewContent(Failures.describe(e), List.of());
      }
    }

    @Override
    protected void show(ITextViewer shownIn, ViewContent shown) {
      display(shown);
    }
  }
}
