package org.armature.ui.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.armature.ide.EditorWorkspace;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** The workspace and its open editors, as the editor services see them. */
public enum EclipseWorkspace implements EditorWorkspace {
  INSTANCE;

  @Override
  public @Nullable String unsavedText(Path file) {
    ITextFileBuffer buffer = OpenDocuments.buffer(file);
    return buffer != null && buffer.isDirty() ? buffer.getDocument().get() : null;
  }

  @Override
  public Collection<Path> files() {
    Set<Path> files = new LinkedHashSet<>();
    try {
      WorkspaceFiles.filesBelow(ResourcesPlugin.getWorkspace().getRoot())
          .forEach(file -> files.add(WorkspaceFiles.path(file)));
    } catch (CoreException e) {
      ArmaturePlugin.log(e);
    }
    files.addAll(OpenDocuments.openFiles());
    return files;
  }
}
