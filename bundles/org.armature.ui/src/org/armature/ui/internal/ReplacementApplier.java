package org.armature.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.ide.TextRange;
import org.armature.ide.TextReplacement;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies the services' edits, as one step that can be undone. For the UI thread. */
public final class ReplacementApplier {
  private ReplacementApplier() {}

  /**
   * Changes one document.
   *
   * @return false, with nothing changed, unless it still holds the text that the edits count in
   */
  public static boolean apply(IDocument document, List<TextReplacement> edits) {
    if (edits.isEmpty()) {
      return true;
    } else if (!document.get().equals(edits.get(0).place().source().text())) {
      return false;
    }
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    if (undo != null) {
      undo.beginCompoundChange();
    }
    try {
      new RewriteSessionEditProcessor(document, tree(edits), TextEdit.NONE).performEdits();
      return true;
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    } finally {
      if (undo != null) {
        undo.endCompoundChange();
      }
    }
  }

  /**
   * Changes several files, or none. Those that are not open are saved.
   *
   * @throws CoreException with a message for the user
   */
  public static void applyAcrossFiles(String name, List<TextReplacement> edits)
      throws CoreException {
    Map<Path, List<TextReplacement>> byFile = new LinkedHashMap<>();
    edits.forEach(
        edit -> byFile.computeIfAbsent(edit.place().file(), file -> new ArrayList<>()).add(edit));
    CompositeChange all = new CompositeChange(name);
    for (Map.Entry<Path, List<TextReplacement>> inFile : byFile.entrySet()) {
      TextChange change = change(name, inFile.getKey());
      if (!change
          .getCurrentContent(new NullProgressMonitor())
          .equals(inFile.getValue().get(0).place().source().text())) {
        throw refusal(inFile.getKey(), "has changed, or Eclipse reads it in another encoding");
      }
      change.setEdit(tree(inFile.getValue()));
      all.add(change);
    }
    all.initializeValidationData(new NullProgressMonitor());
    PerformChangeOperation operation = new PerformChangeOperation(all);
    operation.setUndoManager(RefactoringCore.getUndoManager(), name);
    ResourcesPlugin.getWorkspace().run(operation, null);
    RefactoringStatus status = operation.getValidationStatus();
    if (status != null && status.hasFatalError()) {
      throw new CoreException(
          Status.error(status.getMessageMatchingSeverity(RefactoringStatus.FATAL)));
    }
  }

  private static TextChange change(String name, Path path) throws CoreException {
    ITextFileBuffer open = OpenDocuments.buffer(path);
    IFile file = open == null ? WorkspaceFiles.file(path) : OpenDocuments.file(open.getDocument());
    if (file != null) {
      TextFileChange change = new TextFileChange(name, file);
      change.setSaveMode(open == null ? TextFileChange.FORCE_SAVE : TextFileChange.LEAVE_DIRTY);
      return change;
    } else if (open == null) {
      throw refusal(path, "is outside the workspace; open it first");
    }
    return new DocumentChange(name, open.getDocument());
  }

  private static CoreException refusal(Path file, String cause) {
    return new CoreException(
        Status.error("Nothing was changed, since " + file + " " + cause + "."));
  }

  private static TextEdit tree(List<TextReplacement> edits) {
    MultiTextEdit tree = new MultiTextEdit();
    for (TextReplacement edit : edits) {
      TextRange range = edit.place().range();
      tree.addChild(new ReplaceEdit(range.start(), range.length(), edit.text()));
    }
    return tree;
  }
}
