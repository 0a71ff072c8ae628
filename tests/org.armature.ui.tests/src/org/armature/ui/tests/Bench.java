package org.armature.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty project with the nature, and fails it if anything is logged. */
abstract class Bench {
  static final String STOCK = "Part bar { id: \"BAR-1\", name: \"Bar\" }\n";
  static final String USER =
      "import \"stock.arm\"\n\nPart_version bar_a { id: \"A\", of_product: bar }\n";

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  IProject project;

  @BeforeEach
  void begin() throws Exception {
    page().getWorkbenchWindow().getShell().setBounds(0, 0, 1270, 800);
    project = newProject("work");
    Platform.addLogListener(log);
  }

  @AfterEach
  void end() throws Exception {
    page().closeAllEditors(false);
    Screen.settle();
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    Screen.settle();
    Platform.removeLogListener(log);
    assertEquals(List.of(), logged);
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static IProject newProject(String name) throws CoreException {
    IProject made = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    IProjectDescription description = made.getWorkspace().newProjectDescription(name);
    made.create(null);
    made.open(null);
    description.setNatureIds(new String[] {"org.armature.ui.nature"});
    made.setDescription(description, null);
    return made;
  }

  IFile write(String name, String text) throws CoreException {
    return write(project.getFile(name), text);
  }

  static IFile write(IFile file, String text) throws CoreException {
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    return file;
  }

  static ITextEditor open(IFile file) throws Exception {
    ITextEditor editor = (ITextEditor) IDE.openEditor(page(), file);
    Screen.settle();
    return editor;
  }

  static ITextViewer viewer(ITextEditor editor) {
    return editor.getAdapter(ITextViewer.class);
  }

  static String text(ITextEditor editor) {
    return viewer(editor).getDocument().get();
  }

  static String selected(ITextEditor editor) {
    return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
  }

  static void putCursorAfter(ITextEditor editor, String before) {
    assertTrue(text(editor).contains(before), before);
    editor.selectAndReveal(text(editor).indexOf(before) + before.length(), 0);
  }

  /** Hovers until one shows, since the editor drops a hover if the focus moves meanwhile. */
  static void awaitHover(ITextEditor editor, String wanted) throws Exception {
    Screen.await(
        () -> {
          hoverAtCursor(editor);
          Screen.idle(1500);
          return Screen.hovers();
        },
        shown -> shown.contains(wanted));
  }

  private static void hoverAtCursor(ITextEditor editor) throws InterruptedException {
    StyledText widget = viewer(editor).getTextWidget();
    // Only the active window shows hovers, and with no window manager a closed pop-up leaves none.
    widget.getShell().forceActive();
    Point at = widget.getLocationAtOffset(widget.getCaretOffset());
    Event event = new Event();
    event.x = at.x + 2;
    event.y = at.y + 4;
    Screen.display().setCursorLocation(widget.toDisplay(event.x, event.y));
    Screen.idle(200);
    widget.notifyListeners(SWT.MouseHover, event);
  }

  static void replace(ITextEditor editor, String old, String fresh) throws BadLocationException {
    viewer(editor).getDocument().replace(text(editor).indexOf(old), old.length(), fresh);
  }

  static void run(String command) throws CommandException {
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
  }

  static List<IMarker> markers(IFile file) throws CoreException {
    return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
        .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
        .toList();
  }

  /** Waits until the file's errors are of exactly these rules, in the order of the text. */
  static void awaitErrors(IFile file, String... rules) throws Exception {
    Screen.settle();
    Screen.awaitEqual(
        List.of(rules),
        () ->
            markers(file).stream()
                .filter(
                    marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .map(marker -> marker.getAttribute("rule", ""))
                .toList());
  }
}
