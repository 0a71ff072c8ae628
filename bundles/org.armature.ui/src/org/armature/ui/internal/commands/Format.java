package org.armature.ui.internal.commands;

import java.util.List;
import org.armature.ide.internal.Edit;
import org.armature.ide.internal.Source;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.Edits;
import org.armature.ui.internal.Plugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;

/** Formats the editor's text. */
public final class Format extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, IDocument document, Source source, int offset) {
    List<Edit> edits = Plugin.services().format(source);
    if (edits.isEmpty()) {
      Editors.say(editor, "Nothing to change. Only .arm text without syntax errors is formatted.");
    } else if (mayChange(editor)) {
      Edits.apply(document, edits);
    }
  }
}
