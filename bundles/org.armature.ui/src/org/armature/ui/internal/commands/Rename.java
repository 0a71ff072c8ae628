package org.armature.ui.internal.commands;

import org.armature.ide.internal.Range;
import org.armature.ide.internal.RenameException;
import org.armature.ide.internal.Source;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.Edits;
import org.armature.ui.internal.Plugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;

/** Renames the instance at the cursor, in every file that uses it. */
public final class Rename extends EditorCommand {
  private static final String TITLE = "Rename Instance";

  @Override
  protected void run(ITextEditor editor, IDocument document, Source source, int offset) {
    Range name = Plugin.services().renamable(source, offset);
    if (name == null) {
      Editors.say(editor, "Put the cursor on the name of an instance in an .arm file.");
      return;
    }
    Shell shell = editor.getSite().getShell();
    String old = source.text().substring(name.start(), name.end());
    InputDialog dialog =
        new InputDialog(
            shell,
            TITLE,
            "New name:",
            old,
            text -> text.isBlank() || text.strip().equals(old) ? "" : null);
    if (!mayChange(editor) || dialog.open() != Window.OK) {
      return;
    }
    try {
      Edits.applyAcrossFiles(
          "Rename " + old, Plugin.services().rename(source, offset, dialog.getValue().strip()));
    } catch (RenameException | CoreException refused) {
      MessageDialog.openError(shell, TITLE, refused.getMessage());
    }
  }
}
