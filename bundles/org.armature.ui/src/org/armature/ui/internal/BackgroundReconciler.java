package org.armature.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.armature.ide.EditorText;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Keeps something up to date with an editor's text: it is worked out in the background after each
 * pause in typing, and shown on the UI thread unless the text has changed again.
 */
public abstract class BackgroundReconciler<T> implements IReconciler {
  private static final List<BackgroundReconciler<?>> INSTALLED = new CopyOnWriteArrayList<>();

  private final int delayMillis;
  private final Job job = new BackgroundJob("Following the editor", this::work);
  private final Changes changes = new Changes();
  private volatile @Nullable IDocument document;
  private volatile Set<Path> imports = Set.of();
  private @Nullable ITextViewer viewer;

  static {
    ArmaturePlugin.onSchemaChange(() -> INSTALLED.forEach(BackgroundReconciler::refresh));
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> {
              if (event.getDelta() != null && !INSTALLED.isEmpty()) {
                WorkspaceFiles.changedFiles(event.getDelta())
                    .forEach(BackgroundReconciler::refreshImporters);
              }
            },
            IResourceChangeEvent.POST_CHANGE);
  }

  protected BackgroundReconciler(int delayMillis) {
    this.delayMillis = delayMillis;
    job.setSystem(true);
  }

  /** Runs in the background. It may end in a {@link CancellationException}. */
  protected abstract T compute(IDocument text, EditorText source, BooleanSupplier cancelled)
      throws CoreException;

  protected abstract void show(ITextViewer shownIn, T result);

  /** Tells of each edit as it is made. */
  protected void edited(DocumentEvent edit) {}

  /** Tells that the viewer no longer shows its document. */
  protected void left() {}

  @Override
  public final void install(ITextViewer textViewer) {
    viewer = textViewer;
    INSTALLED.add(this);
    textViewer.addTextInputListener(changes);
    follow(textViewer.getDocument());
  }

  @Override
  public final void uninstall() {
    follow(null);
    INSTALLED.remove(this);
    if (viewer != null) {
      viewer.removeTextInputListener(changes);
      viewer = null;
    }
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  /** Brings the editors up to date whose files import this one. */
  protected static void refreshImporters(Path file) {
    INSTALLED.stream()
        .filter(watch -> watch.imports.contains(file))
        .forEach(BackgroundReconciler::refresh);
  }

  private void follow(@Nullable IDocument next) {
    IDocument previous = document;
    document = next;
    job.cancel();
    if (previous != null) {
      previous.removeDocumentListener(changes);
      left();
    }
    if (next != null) {
      next.addDocumentListener(changes);
      job.schedule();
    }
  }

  private void refresh() {
    job.cancel();
    job.schedule(delayMillis);
  }

  private void work(IProgressMonitor monitor) {
    IDocument text = document;
    long stamp = text == null ? 0 : OpenDocuments.stamp(text);
    EditorText source = OpenDocuments.source(text);
    if (text == null || source == null) {
      return;
    }
    try {
      imports = ArmaturePlugin.services().on(source).imports();
      T result = compute(text, source, monitor::isCanceled);
      ArmaturePlugin.later(
          () -> {
            if (viewer != null && document == text && OpenDocuments.stamp(text) == stamp) {
              show(viewer, result);
            }
          });
    } catch (CancellationException superseded) {
      throw superseded;
    } catch (CoreException | RuntimeException e) {
      // A failed job would put a dialog in the way of typing.
      ArmaturePlugin.log(e);
    }
  }

  private final class Changes implements IDocumentListener, ITextInputListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent edit) {}

    @Override
    public void documentChanged(DocumentEvent edit) {
      edited(edit);
      refresh();
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument previous, IDocument next) {}

    @Override
    public void inputDocumentChanged(IDocument previous, IDocument next) {
      follow(next);
    }
  }
}
