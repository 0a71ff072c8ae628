package org.armature.ui.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundJob;
import org.armature.ui.internal.build.ArmatureBuilder;
import org.armature.ui.internal.build.ArmatureNature;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.PathEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The folders in which files find their schema. */
public final class PreferencesPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private List<Path> builtWith = List.of();

  public PreferencesPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, ArmaturePlugin.ID));
    setDescription(
        "Files find their EXPRESS schema by name in these folders,\nbesides those that the command line searches.");
    builtWith = ArmaturePlugin.schemaPath();
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new PathEditor(
            ArmaturePlugin.SCHEMA_PATH,
            "&Schema path:",
            "Choose a folder of EXPRESS files",
            getFieldEditorParent()));
  }

  @Override
  public boolean performOk() {
    boolean saved = super.performOk();
    if (!builtWith.equals(ArmaturePlugin.schemaPath())) {
      builtWith = ArmaturePlugin.schemaPath();
      new BackgroundJob("Checking under the new schema path", PreferencesPage::rebuild).schedule();
    }
    return saved;
  }

  private static void rebuild(IProgressMonitor monitor) throws CoreException {
    IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
    SubMonitor progress = SubMonitor.convert(monitor, projects.length);
    for (IProject project : projects) {
      if (ArmatureNature.isOn(project)) {
        project.build(
            IncrementalProjectBuilder.FULL_BUILD, ArmatureBuilder.ID, null, progress.split(1));
      }
    }
  }
}
