package org.armature.ui.internal.build;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.armature.ide.EditorServices;
import org.armature.ide.EditorText;
import org.armature.ide.QuickFix;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.EclipseWorkspace;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.ReplacementApplier;
import org.armature.ui.internal.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.texteditor.ITextEditor;

/** The quick fixes of a marker, in the editor and in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  private record Resolution(QuickFix fix, Path file) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.title();
    }

    @Override
    public void run(IMarker marker) {
      ITextEditor editor = Editors.open(file, true);
      ITextViewer viewer = Editors.viewer(editor);
      if (editor != null
          && viewer != null
          && !ReplacementApplier.apply(viewer.getDocument(), List.of(fix.edit()))) {
        Editors.say(editor, "The text has changed; ask for the quick fix again.");
      }
    }
  }

  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(FindingMarkers.FIXABLE, false);
  }

  /** The text may have changed since the marker was made, so its finding is looked for afresh. */
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    EditorText source =
        hasResolutions(marker) && marker.getResource() instanceof IFile file
            ? EclipseWorkspace.INSTANCE.read(WorkspaceFiles.path(file))
            : null;
    if (source == null) {
      return new IMarkerResolution[0];
    }
    EditorServices services = ArmaturePlugin.services();
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    int start = marker.getAttribute(IMarker.CHAR_START, 0);
    return services.on(source).problems(() -> false).stream()
        .filter(problem -> FindingMarkers.message(problem.finding()).equals(message))
        .min(Comparator.comparingInt(problem -> Math.abs(problem.range().start() - start)))
        .stream()
        .flatMap(problem -> services.on(source).fixes(problem).stream())
        .map(fix -> new Resolution(fix, source.file()))
        .toArray(IMarkerResolution[]::new);
  }
}
