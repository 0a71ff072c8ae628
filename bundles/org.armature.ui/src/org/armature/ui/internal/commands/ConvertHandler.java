package org.armature.ui.internal.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.armature.core.Conversion;
import org.armature.core.Level;
import org.armature.core.pipeline.Converter;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.io.Failures;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundJob;
import org.armature.ui.internal.ProgressOpener;
import org.armature.ui.internal.WorkspaceFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Writes the selected file in another format, in the background. */
public final class ConvertHandler extends AbstractHandler {
  private static final String TITLE = "Convert";
  private static final int MOST_REMARKS = 25;

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    List<IResource> selected = SelectedResources.resources(event);
    if (selected.size() != 1
        || !(selected.get(0) instanceof IFile from)
        || FileFormat.of(WorkspaceFiles.path(from)) == null) {
      MessageDialog.openInformation(
          shell,
          TITLE,
          "Select one file of the workspace that ends in " + FileFormat.ENDINGS + ".");
      return null;
    }
    ConvertDialog dialog = new ConvertDialog(shell, from);
    if (dialog.open() == Window.OK) {
      IFile to = dialog.target();
      Level level = dialog.level();
      new BackgroundJob(
              "Converting " + from.getName(), monitor -> convert(from, to, level, monitor))
          .schedule();
    }
    return null;
  }

  private static void convert(IFile from, IFile to, @Nullable Level level, IProgressMonitor monitor)
      throws CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, 2);
    try {
      LoadedFile loaded =
          ProgressOpener.read(
              ArmaturePlugin.services().pipeline(),
              WorkspaceFiles.path(from),
              progress.split(1),
              monitor::isCanceled);
      progress.checkCanceled();
      progress.subTask("Writing " + to.getName());
      List<String> remarks = remarks(Converter.write(loaded, WorkspaceFiles.path(to), level));
      to.refreshLocal(IResource.DEPTH_ZERO, null);
      if (!remarks.isEmpty()) {
        tell(
            MessageDialog.INFORMATION,
            to.getName() + " is written.\n\n" + String.join("\n", remarks));
      }
    } catch (IOException | UncheckedIOException e) {
      tell(MessageDialog.ERROR, Failures.describe(e));
    }
  }

  private static List<String> remarks(Conversion conversion) {
    List<String> remarks = new ArrayList<>(conversion.notes());
    if (!conversion.leftBehind().isEmpty()) {
      remarks.add("Left behind, since the mapping does not carry it:");
      conversion.leftBehind().forEach((what, count) -> remarks.add("    " + count + "  " + what));
    }
    conversion.findings().forEach(finding -> remarks.add(finding.toString()));
    int leftOut = remarks.size() - MOST_REMARKS;
    if (leftOut > 0) {
      remarks.subList(MOST_REMARKS, remarks.size()).clear();
      remarks.add("... and " + leftOut + " more lines, which the command line prints.");
    }
    return remarks;
  }

  private static void tell(int kind, String message) {
    ArmaturePlugin.later(
        () ->
            MessageDialog.open(
                kind,
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                TITLE,
                LegacyActionTools.escapeMnemonics(message),
                SWT.NONE));
  }
}
