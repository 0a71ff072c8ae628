package org.armature.ui.internal.commands;

import org.armature.ide.EditorText;
import org.armature.ide.RenameException;
import org.armature.ide.TextRange;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.ReplacementApplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;

/** Renames the instance at the cursor, in every file that uses it. */
public final class RenameHandler extends EditorHandler {
  private static final String TITLE = "Rename Instance";

  @Override
  protected void run(ITextEditor editor, IDocument document, EditorText source, int offset) {
    TextRange name = ArmaturePlugin.services().on(source).renamable(offset);
    if (name == null) {
      Editors.say(editor, "Put the cursor on the name of an instance in an .arm file.");
      return;
    }
    Shell shell = editor.getSite().getShell();
    String old = name.in(source.text());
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
      ReplacementApplier.applyAcrossFiles(
          "Rename " + old,
          ArmaturePlugin.services().on(source).rename(offset, dialog.getValue().strip()));
    } catch (RenameException | CoreException refused) {
      MessageDialog.openError(shell, TITLE, refused.getMessage());
    }
  }
}
