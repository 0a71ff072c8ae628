package org.armature.ui.internal.commands;

import java.nio.file.Files;
import org.armature.core.Level;
import org.armature.core.pipeline.FileFormat;
import org.armature.io.Packing;
import org.armature.ui.internal.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks for the name of the file to write, which tells its format, and for the level. */
final class ConvertDialog extends TitleAreaDialog {
  private static final String[] LEVELS = {
    "As it is (ARM data goes to Part 21 as MIM)", "ARM", "MIM"
  };

  private final IFile from;
  private String name;
  private @Nullable Level level;

  ConvertDialog(Shell parent, IFile from) {
    super(parent);
    this.from = from;
    name =
        Packing.unpackedName(from.getName()).replaceFirst("\\.[^.]*$", "")
            + (FileFormat.of(WorkspaceFiles.path(from)) == FileFormat.ARM ? ".stp" : ".arm");
    setHelpAvailable(false);
  }

  IFile target() {
    return from.getParent().getFile(IPath.fromOSString(name));
  }

  @Nullable Level level() {
    return level;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    getShell().setText("Convert");
    setTitle("Convert " + from.getName());
    judgeName();
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite fields = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(fields);
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
    wide.applyTo(fields);
    new Label(fields, SWT.NONE).setText("&File to write:");
    Text nameField = new Text(fields, SWT.BORDER);
    nameField.setText(name);
    nameField.addModifyListener(
        event -> {
          name = nameField.getText().strip();
          judgeName();
        });
    wide.applyTo(nameField);
    new Label(fields, SWT.NONE).setText("&Level:");
    Combo levels = new Combo(fields, SWT.READ_ONLY);
    levels.setItems(LEVELS);
    levels.select(0);
    levels.addModifyListener(
        event -> level = levels.getSelectionIndex() <= 0 ? null : Level.valueOf(levels.getText()));
    wide.applyTo(levels);
    return area;
  }

  private void judgeName() {
    String fault = fault();
    setErrorMessage(fault);
    getButton(IDialogConstants.OK_ID).setEnabled(fault == null);
    if (fault == null && Files.exists(WorkspaceFiles.path(target()))) {
      setMessage(name + " exists, and will be replaced.", IMessageProvider.WARNING);
    } else {
      setMessage("It is written beside the original, in the format that its ending tells.");
    }
  }

  private @Nullable String fault() {
    IStatus valid = from.getWorkspace().validateName(name, IResource.FILE);
    if (!valid.isOK()) {
      return valid.getMessage();
    } else if (FileFormat.of(WorkspaceFiles.path(target())) == null) {
      return "The name should end in " + FileFormat.ENDINGS + ".";
    }
    return name.equalsIgnoreCase(from.getName()) ? "That is the file to be read." : null;
  }
}
