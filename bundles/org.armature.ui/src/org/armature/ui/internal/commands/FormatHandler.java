package org.armature.ui.internal.commands;

import java.util.List;
import org.armature.ide.EditorText;
import org.armature.ide.TextReplacement;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.ReplacementApplier;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;

/** Formats the editor's text. */
public final class FormatHandler extends EditorHandler {
  @Override
  protected void run(ITextEditor editor, IDocument document, EditorText source, int offset) {
    List<TextReplacement> edits = ArmaturePlugin.services().on(source).format();
    if (edits.isEmpty()) {
      Editors.say(editor, "Nothing to change. Only .arm text without syntax errors is formatted.");
    } else if (mayChange(editor)) {
      ReplacementApplier.apply(document, edits);
    }
  }
}
