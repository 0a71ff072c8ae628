package org.armature.ui.internal.commands;

import org.armature.ide.EditorText;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.OpenDocuments;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;

/** A command on the text at the cursor of the active editor. */
abstract class EditorHandler extends AbstractHandler {
  protected abstract void run(
      ITextEditor editor, IDocument document, EditorText source, int offset);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    ITextEditor editor = Adapters.adapt(HandlerUtil.getActiveEditor(event), ITextEditor.class);
    ITextViewer viewer = Editors.viewer(editor);
    EditorText source = viewer == null ? null : OpenDocuments.source(viewer.getDocument());
    if (viewer != null && source != null) {
      run(editor, viewer.getDocument(), source, viewer.getSelectedRange().x);
    }
    return null;
  }

  /** Whether the text may be changed, which the user may be asked about. */
  static boolean mayChange(ITextEditor editor) {
    return !(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState();
  }
}
