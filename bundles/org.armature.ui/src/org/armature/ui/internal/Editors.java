package org.armature.ui.internal;

import java.nio.file.Path;
import org.armature.ide.FileRange;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Opens editors, and speaks to their user. For the UI thread. */
public final class Editors {
  private Editors() {}

  public static @Nullable ITextViewer viewer(@Nullable IWorkbenchPart part) {
    ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
    return editor == null ? null : editor.getAdapter(ITextViewer.class);
  }

  /** Null if the file opens in something other than a text editor, or not at all. */
  public static @Nullable ITextEditor open(Path path, boolean activate) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    IFile file = WorkspaceFiles.file(path);
    try {
      IEditorPart editor =
          file == null
              ? IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(path.toUri()))
              : IDE.openEditor(page, file, activate);
      return Adapters.adapt(editor, ITextEditor.class);
    } catch (PartInitException e) {
      ArmaturePlugin.log(e);
      return null;
    }
  }

  public static void reveal(FileRange place, boolean activate) {
    ITextEditor editor = open(place.file(), activate);
    if (editor != null) {
      editor.selectAndReveal(place.range().start(), place.range().length());
    }
  }

  /** Shows a remark in the status line. */
  public static void say(IEditorPart editor, String remark) {
    editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(remark);
  }
}
