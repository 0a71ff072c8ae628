package org.armature.ui.internal.editor;

import java.util.stream.Stream;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.Editors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;

/** Switches our keys, commands and menu on in the editor that shows one of our files. */
public final class EditorContext implements IReconciler {
  private static final String ID = ArmaturePlugin.ID + ".editing";

  @Override
  public void install(ITextViewer viewer) {
    // The editor is still being made, and cannot be found yet.
    ArmaturePlugin.later(
        () ->
            Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(editor -> Editors.viewer(editor) == viewer)
                .forEach(
                    editor ->
                        editor.getSite().getService(IContextService.class).activateContext(ID)));
  }

  /** The context ends with the editor's site. */
  @Override
  public void uninstall() {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
