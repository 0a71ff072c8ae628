package org.armature.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.core.pipeline.FileFormat;
import org.armature.ide.EditorText;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;

/** Goes between the workspace's resources and the paths that the rest of Armature works with. */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  /** A resource that is not on a local disk gets a path at which nothing can be read. */
  public static Path path(IResource resource) {
    IPath location = resource.getLocation();
    return (location == null ? resource.getFullPath() : location)
        .toPath()
        .toAbsolutePath()
        .normalize();
  }

  /** Null if no open project holds it. */
  public static @Nullable IFile file(Path path) {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
        .filter(IFile::exists)
        .min(Comparator.comparingInt(file -> file.getFullPath().segmentCount()))
        .orElse(null);
  }

  static boolean isKnown(Path file) {
    return FileFormat.of(file) != null || EditorText.isSchema(file);
  }

  /** The data files and schemas in a resource, but for those in hidden and derived folders. */
  public static List<IFile> filesBelow(IResource top) throws CoreException {
    List<IFile> files = new ArrayList<>();
    if (top.isAccessible()) {
      top.accept(
          resource -> {
            if (resource instanceof IFile file
                && file.getLocation() != null
                && isKnown(path(file))) {
              files.add(file);
            }
            return resource.equals(top)
                || !(resource instanceof IFolder
                    && (resource.getName().startsWith(".") || resource.isDerived()));
          });
    }
    return files;
  }

  /** The files that were added, removed or written; a change of markers alone does not count. */
  public static Set<Path> changedFiles(IResourceDelta delta) {
    Set<Path> files = new HashSet<>();
    addChanged(delta, files);
    return files;
  }

  private static void addChanged(IResourceDelta delta, Set<Path> files) {
    boolean changed =
        delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
    if (changed && delta.getResource() instanceof IFile file) {
      files.add(path(file));
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      addChanged(child, files);
    }
  }
}
