package org.armature.ui.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.ui.internal.ArmaturePlugin;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Marks a project whose files are checked on every build. */
public final class ArmatureNature implements IProjectNature {
  public static final String ID = ArmaturePlugin.ID + ".nature";

  private @Nullable IProject project;

  public static boolean isOn(IProject project) throws CoreException {
    return project.isOpen() && project.hasNature(ID);
  }

  public static void set(IProject project, boolean on) throws CoreException {
    IProjectDescription description = project.getDescription();
    Stream<String> others = Stream.of(description.getNatureIds()).filter(id -> !id.equals(ID));
    description.setNatureIds(
        (on ? Stream.concat(others, Stream.of(ID)) : others).toArray(String[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    FindingMarkers.clear(getProject());
  }

  private void setBuilder(boolean on) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> command.getBuilderName().equals(ArmatureBuilder.ID));
    if (on) {
      ICommand command = description.newCommand();
      command.setBuilderName(ArmatureBuilder.ID);
      commands.add(command);
    }
    description.setBuildSpec(commands.toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
