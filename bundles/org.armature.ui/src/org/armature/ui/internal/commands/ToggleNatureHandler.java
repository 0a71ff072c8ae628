package org.armature.ui.internal.commands;

import org.armature.ui.internal.build.ArmatureNature;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Switches checking on build on or off for the selected projects. */
public final class ToggleNatureHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      for (IProject project :
          SelectedResources.resources(event).stream()
              .map(IResource::getProject)
              .distinct()
              .toList()) {
        if (project != null && project.isOpen()) {
          ArmatureNature.set(project, !ArmatureNature.isOn(project));
        }
      }
    } catch (CoreException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
    return null;
  }
}
