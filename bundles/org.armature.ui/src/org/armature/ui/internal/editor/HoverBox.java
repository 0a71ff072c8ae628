package org.armature.ui.internal.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/**
 * The box of a hover. Over a finding, the Generic Editor moves its content into a window that it
 * shares with the finding's message, and sizes that window by the boxes that it has just emptied.
 */
final class HoverBox extends DefaultInformationControl {
  private static final int COLUMNS = 100;
  private static final int LINES = 14;

  private final Control content;

  HoverBox(Shell parent) {
    super(parent, false);
    content = getShell().getChildren()[0];
    Point most = computeSizeConstraints(COLUMNS, LINES);
    setSizeConstraints(most.x, most.y);
  }

  @Override
  public Point computeSizeHint() {
    Shell window = content.getShell();
    return window == getShell()
        ? super.computeSizeHint()
        : window.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }
}
