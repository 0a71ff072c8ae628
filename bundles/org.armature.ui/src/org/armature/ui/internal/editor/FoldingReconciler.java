package org.armature.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.armature.ide.EditorText;
import org.armature.ide.TextRange;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundReconciler;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Offers the folds. One that stays the same keeps its annotation, and so stays folded. */
public final class FoldingReconciler extends BackgroundReconciler<List<TextRange>> {
  private static final int PAUSE_MILLIS = 400;

  public FoldingReconciler() {
    super(PAUSE_MILLIS);
  }

  @Override
  protected List<TextRange> compute(IDocument text, EditorText source, BooleanSupplier cancelled) {
    return ArmaturePlugin.services().on(source).folds();
  }

  @Override
  protected void show(ITextViewer viewer, List<TextRange> folds) {
    ProjectionAnnotationModel model =
        viewer instanceof ProjectionViewer folding ? folding.getProjectionAnnotationModel() : null;
    if (model == null) {
      return;
    }
    Set<TextRange> wanted = new HashSet<>();
    folds.forEach(fold -> wanted.add(wholeLines(viewer.getDocument(), fold)));
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = model.getPosition(annotation);
              if (at == null || !wanted.remove(new TextRange(at.offset, at.offset + at.length))) {
                gone.add(annotation);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(
        fold -> added.put(new ProjectionAnnotation(), new Position(fold.start(), fold.length())));
    model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
  }

  private static TextRange wholeLines(IDocument text, TextRange range) {
    try {
      int last = text.getLineOfOffset(range.end() - 1);
      return new TextRange(
          text.getLineOffset(text.getLineOfOffset(range.start())),
          text.getLineOffset(last) + text.getLineLength(last));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
