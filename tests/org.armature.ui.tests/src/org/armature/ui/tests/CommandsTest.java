package org.armature.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** The wizard, the context menu and the Product Structure view. */
class CommandsTest extends Bench {
  private static IViewPart select(IResource resource) throws Exception {
    IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    Screen.settle();
    ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(resource));
    return explorer;
  }

  /** Opens the Project Explorer's context menu, and gives the entries of our submenu. */
  private static Map<String, MenuItem> contextMenu(IResource resource) throws Exception {
    Menu menu = Screen.rows(select(resource)).get(0).getParent().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    Map<String, MenuItem> entries = new LinkedHashMap<>();
    for (MenuItem item : menu.getItems()) {
      if (item.getText().equals("Armature")) {
        item.getMenu().notifyListeners(SWT.Show, new Event());
        Stream.of(item.getMenu().getItems()).forEach(entry -> entries.put(entry.getText(), entry));
      }
    }
    return entries;
  }

  private static void choose(IResource resource, String entry) throws Exception {
    Map<String, MenuItem> entries = contextMenu(resource);
    assertTrue(entries.containsKey(entry), entries.keySet()::toString);
    entries.get(entry).notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void checkWorksWithoutTheNature() throws Exception {
    IFile file = write("a.arm", "Prat a { }\n");
    awaitErrors(file, "unknown-entity");
    choose(project, "Stop Checking on Build");
    awaitErrors(file);
    choose(project, "Check");
    awaitErrors(file, "unknown-entity");
    assertEquals(Set.of("Check", "Check on Build"), contextMenu(project).keySet());
    assertEquals(Set.of(), contextMenu(write("notes.txt", "")).keySet());
  }

  @Test
  void convertWritesAFileOrSaysWhyNot() throws Exception {
    Screen.answer("Convert", dialog -> Screen.find(dialog, Text.class).get(0).setText("stock.xmi"));
    choose(write("stock.arm", STOCK), "Convert...");
    Screen.awaitEqual(true, project.getFile("stock.xmi")::exists);
    assertTrue(project.getFile("stock.xmi").readString().contains("BAR-1"));

    List<String> said = new ArrayList<>();
    Screen.answer(
        "Convert",
        dialog ->
            Screen.answer(
                "Convert",
                refusal ->
                    Screen.find(refusal, Label.class).forEach(label -> said.add(label.getText()))));
    choose(write("torn.arm", "Part bar { id: "), "Convert...");
    Screen.await(said::toString, text -> text.contains("not written"));
    assertFalse(project.getFile("torn.stp").getLocation().toFile().exists());
  }

  @Test
  void aCancelledConversionWritesNothing() throws Exception {
    IJobChangeListener canceller =
        new JobChangeAdapter() {
          @Override
          public void running(IJobChangeEvent event) {
            if (event.getJob().getName().startsWith("Converting")) {
              event.getJob().cancel();
            }
          }
        };
    Job.getJobManager().addJobChangeListener(canceller);
    Screen.answer("Convert", dialog -> {});
    choose(write("stock.arm", STOCK), "Convert...");
    Screen.settle();
    Job.getJobManager().removeJobChangeListener(canceller);
    assertFalse(project.getFile("stock.stp").getLocation().toFile().exists());
  }

  @Test
  void theWizardMakesTheExampleWhoseStructureIsLinkedToTheEditor() throws Exception {
    project.delete(true, null);
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.armature.ui.example")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    Screen.answer("New Armature Example Project", dialog -> {});
    new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open();
    IProject example = ResourcesPlugin.getWorkspace().getRoot().getProject("armature-example");
    IFile broken = example.getFile("bike-rack-broken.arm");
    Screen.await(() -> markers(broken), found -> !found.isEmpty());
    awaitErrors(example.getFile("bike-rack.arm"));

    ITextEditor editor = (ITextEditor) page().getActiveEditor();
    IViewPart structure = page().showView("org.armature.ui.structure");
    Screen.click(structure, "Seat stay bracket");
    assertTrue(selected(editor).contains("bracket"), selected(editor));
    page().activate(editor);
    putCursorAfter(editor, "Next_assembly_usage deck_in");
    Screen.await(
        () -> Screen.rows(structure).get(0).getParent().getSelection()[0].getText(),
        row -> row.contains("Deck"));
    replace(editor, "\"Deck\"", "\"Platform\"");
    Screen.await(() -> Screen.rowTexts(structure), rows -> rows.contains("Platform"));
    page().closeEditor(editor, false);
    photograph(broken);
  }

  private static void photograph(IFile broken) throws Exception {
    select(broken);
    IViewPart problems = page().showView(IPageLayout.ID_PROBLEM_VIEW);
    ITextEditor editor = open(broken);
    Screen.await(() -> Screen.rowTexts(problems), rows -> rows.contains("Errors"));
    ((TreeViewer) problems.getSite().getSelectionProvider()).expandAll();
    putCursorAfter(editor, "steel_tube_stok");
    run("org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals");
    Screen.await(Screen::proposals, entries -> !entries.isEmpty());
    Screen.photograph("eclipse-quick-fix");
    Screen.chooseProposal("Change to steel_tube_stock");
    Screen.settle();
    page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
    replace(editor, "related_view: steel_tube_stock", "related_view: ");
    putCursorAfter(editor, "strut_from_steel {\n  relating_view: strut_design\n  related_view: ");
    Screen.settle();
    run("org.eclipse.ui.edit.text.contentAssist.proposals");
    Screen.await(Screen::proposals, entries -> entries.size() > 1);
    Screen.photograph("eclipse-completion");
    Screen.chooseProposal("steel_tube_stock");
    Screen.settle();
    putCursorAfter(editor, "sheet_stock\n  quantity: Value_w");
    awaitHover(editor, "= any_number_value(-0.08)");
    Screen.photograph("eclipse-hover");
  }
}
