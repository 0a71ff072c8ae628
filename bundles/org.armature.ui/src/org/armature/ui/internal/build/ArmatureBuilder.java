package org.armature.ui.internal.build;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.armature.ide.EditorText;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.EclipseWorkspace;
import org.armature.ui.internal.Preferences;
import org.armature.ui.internal.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;

/** Checks the files that have changed, and those that import or may refer to one that has. */
public final class ArmatureBuilder extends IncrementalProjectBuilder {
  public static final String ID = ArmaturePlugin.ID + ".builder";

  /** What each file imported when it was last looked at. It is empty when Eclipse starts. */
  private final Map<IFile, Set<Path>> imports = new HashMap<>();

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    List<IFile> files = WorkspaceFiles.filesBelow(getProject());
    imports.keySet().retainAll(new HashSet<>(files));
    files.forEach(file -> imports.computeIfAbsent(file, ArmatureBuilder::importsOf));
    Set<Path> changed = kind == FULL_BUILD ? null : changedFiles();
    if (changed != null) {
      files.removeIf(file -> !isAffected(file, changed));
    }
    SubMonitor progress = SubMonitor.convert(monitor, files.size());
    try {
      for (IFile file : files) {
        imports.put(file, importsOf(file));
        if (FileChecker.isOurs(file)) {
          FileChecker.check(file, progress.split(1));
        } else {
          FindingMarkers.clear(file);
        }
      }
    } catch (CancellationException | OperationCanceledException cancelled) {
      forgetLastBuiltState();
      throw new OperationCanceledException();
    }
    return neededProjects().toArray(IProject[]::new);
  }

  private boolean isAffected(IFile file, Set<Path> changed) {
    Path path = WorkspaceFiles.path(file);
    Path folder = path.resolveSibling("");
    return changed.contains(path)
        || !Collections.disjoint(changed, imports.getOrDefault(file, Set.of()))
        || FileChecker.refersToOthers(file)
            && changed.stream().anyMatch(other -> other.startsWith(folder));
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    imports.clear();
    ArmaturePlugin.forgetSchemas();
    FindingMarkers.clear(getProject());
  }

  /** Null if every file needs checking: what has changed is not known, or rules have. */
  private @Nullable Set<Path> changedFiles() {
    Set<Path> changed = new HashSet<>();
    Set<IProject> projects = neededProjects();
    projects.add(getProject());
    for (IProject project : projects) {
      IResourceDelta delta = getDelta(project);
      if (delta == null) {
        return null;
      }
      changed.addAll(WorkspaceFiles.changedFiles(delta));
    }
    return changed.stream().anyMatch(Preferences.settings()::definesRules) ? null : changed;
  }

  /** The other projects that hold imported files, schemas or own rules. */
  private Set<IProject> neededProjects() {
    Set<Path> needed = new HashSet<>(Preferences.sources());
    imports.values().forEach(needed::addAll);
    Set<IProject> projects = new HashSet<>();
    for (IProject project : getProject().getWorkspace().getRoot().getProjects()) {
      Path home = WorkspaceFiles.path(project);
      if (project.isOpen()
          && needed.stream().anyMatch(path -> path.startsWith(home) || home.startsWith(path))) {
        projects.add(project);
      }
    }
    projects.remove(getProject());
    return projects;
  }

  private static Set<Path> importsOf(IFile file) {
    EditorText source =
        EditorText.isArm(WorkspaceFiles.path(file))
            ? EclipseWorkspace.INSTANCE.read(WorkspaceFiles.path(file))
            : null;
    return source == null ? Set.of() : ArmaturePlugin.services().on(source).imports();
  }
}
