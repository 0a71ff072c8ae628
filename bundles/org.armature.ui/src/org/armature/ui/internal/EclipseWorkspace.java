package org.armature.ui.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.ide.internal.Workspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** The workspace and its open editors, as the editor services see them. */
final class EclipseWorkspace implements Workspace {
  @Override
  public @Nullable String unsavedText(Path file) {
    return Documents.unsavedText(file);
  }

  @Override
  public Collection<Path> armFiles() {
    Set<Path> files = new LinkedHashSet<>();
    try {
      Locations.filesBelow(ResourcesPlugin.getWorkspace().getRoot())
          .forEach(file -> files.add(Locations.path(file)));
    } catch (CoreException e) {
      Plugin.log(e);
    }
    files.addAll(Documents.openFiles());
    files.removeIf(file -> !Locations.isArm(file));
    return files;
  }

  @Override
  public List<Path> schemaPath() {
    return Plugin.schemaPath();
  }
}
