package org.armature.ui.internal.commands;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.schema.Phrases;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundJob;
import org.armature.ui.internal.WorkspaceFiles;
import org.armature.ui.internal.build.FileChecker;
import org.armature.ui.internal.build.FindingMarkers;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Checks the selected files and folders in the background, and shows the Problems view. */
public final class ValidateHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    List<IResource> selected = SelectedResources.resources(event);
    if (selected.isEmpty()) {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event), "Check", "Select files or folders of the workspace.");
      return null;
    }
    new BackgroundJob(
            "Checking",
            monitor -> {
              String summary = validate(selected, monitor);
              ArmaturePlugin.later(() -> show(page, summary));
            })
        .schedule();
    return null;
  }

  private static String validate(List<IResource> selected, IProgressMonitor monitor)
      throws CoreException {
    Set<IFile> files = new LinkedHashSet<>();
    for (IResource resource : selected) {
      WorkspaceFiles.filesBelow(resource).stream()
          .filter(file -> file.equals(resource) || FileChecker.isOurs(file))
          .forEach(files::add);
    }
    SubMonitor progress = SubMonitor.convert(monitor, files.size());
    int failed = 0;
    for (IFile file : files) {
      FileChecker.check(file, progress.split(1));
      if (file.exists()
          && file.findMaxProblemSeverity(FindingMarkers.TYPE, false, IResource.DEPTH_ZERO)
              == IMarker.SEVERITY_ERROR) {
        failed++;
      }
    }
    return "Armature checked "
        + Phrases.count(files.size(), "file")
        + ": "
        + failed
        + " with errors.";
  }

  private static void show(IWorkbenchPage page, String summary) {
    try {
      IViewPart problems = page.showView(IPageLayout.ID_PROBLEM_VIEW);
      problems.getViewSite().getActionBars().getStatusLineManager().setMessage(summary);
    } catch (PartInitException e) {
      ArmaturePlugin.log(e);
    }
  }
}
