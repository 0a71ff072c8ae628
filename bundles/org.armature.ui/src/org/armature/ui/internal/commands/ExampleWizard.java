package org.armature.ui.internal.commands;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.WorkspaceFiles;
import org.armature.ui.internal.build.ArmatureNature;
import org.armature.ui.internal.views.StructureView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.osgi.framework.FrameworkUtil;

/** Creates a project that holds the examples, and opens the first. */
public final class ExampleWizard extends Wizard implements INewWizard {
  private static final String FOLDER = "/examples/";
  private static final String FIRST = "bike-rack.arm";

  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Armature Example Project");
    setNeedsProgressMonitor(true);
    page.setTitle("Armature Example Project");
    page.setDescription(
        "Creates a project with example product data, which is checked on every build.");
    page.setInitialProjectName("armature-example");
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    WorkspaceModifyOperation creation =
        new WorkspaceModifyOperation() {
          @Override
          protected void execute(IProgressMonitor monitor) throws CoreException {
            create(project, description, monitor);
          }
        };
    try {
      getContainer().run(true, false, creation);
      Editors.open(WorkspaceFiles.path(project.getFile(FIRST)), true);
      PlatformUI.getWorkbench()
          .getActiveWorkbenchWindow()
          .getActivePage()
          .showView(StructureView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
      return true;
    } catch (InvocationTargetException | PartInitException e) {
      page.setErrorMessage(Objects.requireNonNullElse(e.getCause(), e).getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private static void create(
      IProject project, IProjectDescription description, IProgressMonitor monitor)
      throws CoreException {
    List<URL> entries =
        Collections.list(
            FrameworkUtil.getBundle(ExampleWizard.class).findEntries(FOLDER, "*.*", false));
    SubMonitor progress = SubMonitor.convert(monitor, entries.size() + 2);
    project.create(description, progress.newChild(1));
    project.open(progress.newChild(1));
    for (URL entry : entries) {
      String name = entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1);
      // The chosen folder may hold the user's own files.
      if (!project.getFile(name).exists()) {
        copy(entry, project.getFile(name), progress.newChild(1));
      }
    }
    ArmatureNature.set(project, true);
  }

  private static void copy(URL entry, IFile file, IProgressMonitor monitor) throws CoreException {
    try (InputStream content = entry.openStream()) {
      file.create(content, false, monitor);
    } catch (IOException e) {
      throw new CoreException(
          Status.error("Cannot copy " + file.getName() + ": " + e.getMessage(), e));
    }
  }
}
