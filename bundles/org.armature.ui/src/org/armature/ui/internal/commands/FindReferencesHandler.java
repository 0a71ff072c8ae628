package org.armature.ui.internal.commands;

import java.util.List;
import org.armature.ide.EditorText;
import org.armature.ide.FileRange;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundJob;
import org.armature.ui.internal.views.ReferencesView;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the uses of the instance at the cursor. */
public final class FindReferencesHandler extends EditorHandler {
  @Override
  protected void run(ITextEditor editor, IDocument document, EditorText source, int offset) {
    IWorkbenchPage page = editor.getSite().getPage();
    new BackgroundJob(
            "Finding references",
            monitor -> {
              List<FileRange> places =
                  ArmaturePlugin.services().on(source).references(offset, false);
              if (!monitor.isCanceled()) {
                ArmaturePlugin.later(() -> show(page, places));
              }
            })
        .schedule();
  }

  private static void show(IWorkbenchPage page, List<FileRange> places) {
    try {
      if (page.showView(ReferencesView.ID) instanceof ReferencesView view) {
        view.show(places);
      }
    } catch (PartInitException e) {
      ArmaturePlugin.log(e);
    }
  }
}
