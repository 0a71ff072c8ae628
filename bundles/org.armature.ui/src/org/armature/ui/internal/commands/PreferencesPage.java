package org.armature.ui.internal.commands;

import org.armature.ide.EditorSettings;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundJob;
import org.armature.ui.internal.Preferences;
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
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.jspecify.annotations.Nullable;

/** How files are checked: by which command, under which schemas, and against which rules. */
public final class PreferencesPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private EditorSettings builtWith = Preferences.settings();

  public PreferencesPage() {
    super(FLAT);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, ArmaturePlugin.ID));
    getPreferenceStore().setDefault(Preferences.PART21, EditorSettings.Command.CHECK.toString());
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new RadioGroupFieldEditor(
            Preferences.PART21,
            "For Part 21 files, show",
            1,
            new String[][] {
              {"what would &harm a receiver (check)", EditorSettings.Command.CHECK.toString()},
              {"&every breach of the schema (validate)", EditorSettings.Command.VALIDATE.toString()}
            },
            getFieldEditorParent(),
            true));
    addText(
        Preferences.SCHEMA,
        "S&chema:",
        "as each file says",
        "An EXPRESS file or a schema's name, under which every file is read");
    addField(
        new PathEditor(
            Preferences.SCHEMA_PATH,
            "&Schema path, where files find their schema by name:",
            "Choose a folder of EXPRESS files",
            getFieldEditorParent()));
    addField(
        new PathEditor(
            Preferences.RULES,
            "&Own rules, as files of OCL invariants:",
            "",
            getFieldEditorParent()) {
          @Override
          protected @Nullable String getNewInputObject() {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setFilterExtensions(new String[] {"*.ocl", "*"});
            return dialog.open();
          }
        });
    addText(
        Preferences.IGNORED_RULES,
        "&Ignored rules:",
        "such as header, pmi-*",
        "Ids of rules, between commas; * stands for any text");
  }

  private void addText(String name, String label, String hint, String explanation) {
    Composite row = getFieldEditorParent();
    StringFieldEditor field = new StringFieldEditor(name, label, row);
    field.getTextControl(row).setMessage(hint);
    field.getTextControl(row).setToolTipText(explanation);
    addField(field);
  }

  @Override
  public boolean performOk() {
    boolean saved = super.performOk();
    if (!builtWith.equals(Preferences.settings())) {
      builtWith = Preferences.settings();
      new BackgroundJob("Checking under the new preferences", PreferencesPage::rebuild).schedule();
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
