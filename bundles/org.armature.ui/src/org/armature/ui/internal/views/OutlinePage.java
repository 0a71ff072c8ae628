package org.armature.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.armature.ide.EditorText;
import org.armature.ide.OutlineItem;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundReconciler;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.OpenDocuments;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The Outline view's page for an editor. It follows the cursor. */
public final class OutlinePage extends Page implements IContentOutlinePage {
  private static final int PAUSE_MILLIS = 400;

  /** Gives a page to the Generic Editors that show {@code .arm} or EXPRESS. */
  public static final class PageFactory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
      ITextViewer viewer = adaptable instanceof ITextEditor editor ? Editors.viewer(editor) : null;
      Path file = viewer == null ? null : OpenDocuments.path(viewer.getDocument());
      return viewer != null && file != null && (EditorText.isArm(file) || EditorText.isSchema(file))
          ? type.cast(new OutlinePage((ITextEditor) adaptable, viewer))
          : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }

  private final ITextEditor editor;
  private final ITextViewer viewer;
  private final OutlineUpdater items = new OutlineUpdater();
  private final ISelectionListener cursor = this::cursorMoved;
  private @Nullable RowTree<OutlineItem> tree;

  private OutlinePage(ITextEditor editor, ITextViewer viewer) {
    this.editor = editor;
    this.viewer = viewer;
  }

  @Override
  public void createControl(Composite parent) {
    tree = new RowTree<>(parent, this::reveal);
    items.install(viewer);
    getSite().getPage().addPostSelectionListener(cursor);
  }

  @Override
  public void dispose() {
    getSite().getPage().removePostSelectionListener(cursor);
    items.uninstall();
    super.dispose();
  }

  private void reveal(OutlineItem item, boolean opened) {
    editor.selectAndReveal(item.selection().start(), item.selection().length());
    if (opened) {
      editor.getSite().getPage().activate(editor);
    }
  }

  private void cursorMoved(IWorkbenchPart part, ISelection selection) {
    if (tree != null && part == editor && selection instanceof ITextSelection text) {
      tree.select(item -> item.range().touches(text.getOffset()));
    }
  }

  @Override
  public @Nullable Control getControl() {
    return tree == null ? null : tree.control();
  }

  @Override
  public void setFocus() {
    if (tree != null) {
      tree.control().setFocus();
    }
  }

  /** Its rows mean nothing to other views, so it publishes no selection. */
  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection) {}

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}

  private final class OutlineUpdater extends BackgroundReconciler<List<TreeRow<OutlineItem>>> {
    OutlineUpdater() {
      super(PAUSE_MILLIS);
    }

    @Override
    protected List<TreeRow<OutlineItem>> compute(
        IDocument text, EditorText source, BooleanSupplier cancelled) {
      return rows(ArmaturePlugin.services().on(source).outline());
    }

    private List<TreeRow<OutlineItem>> rows(List<OutlineItem> level) {
      return level.stream()
          .map(item -> new TreeRow<>(item.name(), item.detail(), item, rows(item.children())))
          .toList();
    }

    @Override
    protected void show(ITextViewer shownIn, List<TreeRow<OutlineItem>> rows) {
      if (tree != null && !tree.control().isDisposed()) {
        tree.show(rows, rows.size() == 1 ? 1 : 0);
      }
    }
  }
}
