package org.armature.ui.internal.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.armature.ide.EditorText;
import org.armature.ide.PlacedFinding;
import org.armature.ide.TextRange;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundJob;
import org.armature.ui.internal.BackgroundReconciler;
import org.armature.ui.internal.OpenDocuments;
import org.armature.ui.internal.WorkspaceFiles;
import org.armature.ui.internal.build.ArmatureNature;
import org.armature.ui.internal.build.FileChecker;
import org.armature.ui.internal.build.FindingMarkers;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;

/** Shows the findings as the user types: as markers, or outside the workspace as annotations. */
public final class LiveFindings extends BackgroundReconciler<List<PlacedFinding>> {
  private static final int PAUSE_MILLIS = 250;

  /** A finding in a file that cannot have markers. */
  static final class Underline extends Annotation {
    private final Finding finding;

    Underline(Finding finding) {
      super(
          "org.eclipse.ui.workbench.texteditor." + finding.severity(),
          false,
          FindingMarkers.message(finding));
      this.finding = finding;
    }

    Finding finding() {
      return finding;
    }
  }

  private Annotation[] underlines = {};
  private @Nullable IAnnotationModelExtension underlined;
  private @Nullable IFile editedFile;
  private @Nullable Path editedPath;

  public LiveFindings() {
    super(PAUSE_MILLIS);
  }

  @Override
  protected List<PlacedFinding> compute(
      IDocument text, EditorText source, BooleanSupplier cancelled) throws CoreException {
    IFile file = OpenDocuments.file(text);
    if (source.text().length() > FileChecker.MOST_HELD_AS_TEXT) {
      String message =
          "this file is too large to check as you type; use Armature > Check, or the builder";
      Finding notice = PlacedFinding.notChecked(Severity.WARNING, message);
      return List.of(new PlacedFinding(notice, new TextRange(0, 1)));
    } else if (file == null) {
      return FindingMarkers.shown(ArmaturePlugin.services().on(source).problems(cancelled));
    }
    FileChecker.check(file, new NullProgressMonitor(), cancelled);
    return List.of();
  }

  @Override
  protected void show(ITextViewer viewer, List<PlacedFinding> problems) {
    if (viewer instanceof ISourceViewer annotated
        && annotated.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> fresh = new HashMap<>();
      problems.forEach(
          problem ->
              fresh.put(
                  new Underline(problem.finding()),
                  new Position(problem.range().start(), problem.range().length())));
      model.replaceAnnotations(underlines, fresh);
      underlines = fresh.keySet().toArray(Annotation[]::new);
      underlined = model;
    }
  }

  @Override
  protected void edited(DocumentEvent edit) {
    editedFile = OpenDocuments.file(edit.getDocument());
    editedPath = OpenDocuments.path(edit.getDocument());
    if (editedPath != null) {
      refreshImporters(editedPath);
    }
  }

  /** Edits may have been thrown away, and then the markers must go back to the saved text. */
  @Override
  protected void left() {
    if (underlined != null) {
      underlined.replaceAnnotations(underlines, Map.of());
    }
    IFile file = editedFile;
    Path path = editedPath;
    editedFile = null;
    editedPath = null;
    if (path != null) {
      // Later, when the editor has let go of its text.
      ArmaturePlugin.later(() -> restore(path, file));
    }
  }

  private static void restore(Path path, @Nullable IFile file) {
    refreshImporters(path);
    if (file != null) {
      Job job =
          new BackgroundJob("Checking " + file.getName(), monitor -> checkAgain(file, monitor));
      job.setRule(file);
      job.schedule();
    }
  }

  private static void checkAgain(IFile file, IProgressMonitor monitor) throws CoreException {
    if (file.isAccessible()) {
      FileChecker.check(file, monitor);
      if (ArmatureNature.isOn(file.getProject()) && EditorText.isArm(WorkspaceFiles.path(file))) {
        // Has the builder check the files that import it.
        file.touch(null);
      }
    }
  }
}
