package org.armature.ui.internal.commands;

import java.util.List;
import org.armature.ide.internal.Place;
import org.armature.ide.internal.Source;
import org.armature.ui.internal.BackgroundJob;
import org.armature.ui.internal.Plugin;
import org.armature.ui.internal.views.ReferencesView;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the uses of the instance at the cursor. */
public final class FindReferences extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, IDocument document, Source source, int offset) {
    IWorkbenchPage page = editor.getSite().getPage();
    new BackgroundJob(
            "Finding references",
            monitor -> {
              List<Place> places = Plugin.services().references(source, offset, false);
              if (!monitor.isCanceled()) {
                Plugin.later(() -> show(page, places));
              }
            })
        .schedule();
  }

  private static void show(IWorkbenchPage page, List<Place> places) {
    try {
      if (page.showView(ReferencesView.ID) instanceof ReferencesView view) {
        view.show(places);
      }
    } catch (PartInitException e) {
      Plugin.log(e);
    }
  }
}
