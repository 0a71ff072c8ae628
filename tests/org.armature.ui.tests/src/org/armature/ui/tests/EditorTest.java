package org.armature.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor, worked through its commands and pop-ups. */
class EditorTest extends Bench {
  private static final String COMPLETE = "org.eclipse.ui.edit.text.contentAssist.proposals";
  private static final String QUICK_FIX =
      "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";
  private static final String GO_TO_DEFINITION = "org.eclipse.ui.edit.text.open.hyperlink";

  private static List<Annotation> annotations(IAnnotationModel model) {
    List<Annotation> all = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(all::add);
    return all;
  }

  @Test
  void aBrokenFileIsMendedByCompletionAndAQuickFix() throws Exception {
    write(
        "stock.arm",
        STOCK + "Part rod { id: \"ROD-1\" }\nMass_unit kg { name: \"kilogram\", si_unit: true }\n");
    IFile file = write("broken.arm", USER.replace("bar }", "barr }"));
    ITextEditor editor = open(file);
    assertEquals("org.eclipse.ui.genericeditor.GenericEditor", editor.getSite().getId());
    awaitErrors(file, "unresolved-reference");
    IDE.gotoMarker(editor, markers(file).get(0));
    assertEquals("barr", selected(editor));

    IDocument document = viewer(editor).getDocument();
    document.replace(document.getLength(), 0, "Part_version rod_a { id: \"A\", of_product: ");
    editor.selectAndReveal(document.getLength(), 0);
    run(COMPLETE);
    List<String> offered = Screen.await(Screen::proposals, entries -> entries.size() > 1);
    assertTrue(offered.stream().noneMatch(entry -> entry.startsWith("kg")), offered::toString);
    Screen.chooseProposal("rod ");
    assertTrue(text(editor).endsWith("of_product: rod"), text(editor));
    document.replace(document.getLength(), 0, " }\n");
    awaitErrors(file, "unresolved-reference");

    putCursorAfter(editor, "barr");
    run(QUICK_FIX);
    Screen.chooseProposal("Change to bar");
    awaitErrors(file);
    assertTrue(text(editor).startsWith(USER), text(editor));
  }

  @Test
  void aTemplateLeavesTheCursorInItsFirstBlank() throws Exception {
    ITextEditor editor = open(write("a.arm", STOCK + "Part_vers"));
    putCursorAfter(editor, "Part_vers");
    run(COMPLETE);
    List<String> offered = Screen.await(Screen::proposals, entries -> entries.size() > 1);
    Screen.chooseProposal(
        offered.stream()
            .filter(entry -> entry.matches("Part_version .*(\\{|template).*"))
            .findFirst()
            .orElseThrow(() -> new AssertionError(offered)));
    assertTrue(text(editor).contains("of_product: "), text(editor));
    assertTrue(LinkedModeModel.hasInstalledModel(viewer(editor).getDocument()));
    assertTrue(viewer(editor).getSelectedRange().x < text(editor).indexOf("of_product"));
  }

  @Test
  void markersFollowUnsavedTextAndReturnWhenItIsThrownAway() throws Exception {
    IFile stock = write("stock.arm", STOCK);
    IFile user = write("user.arm", USER);
    open(user);
    ITextEditor editor = open(stock);
    replace(editor, "Part bar", "Prat beam");
    awaitErrors(stock, "unknown-entity");
    awaitErrors(user, "unresolved-reference");
    page().closeEditor(editor, false);
    awaitErrors(stock);
    awaitErrors(user);
  }

  @Test
  void navigatesAndRenamesAcrossFiles() throws Exception {
    IFile stock = write("stock.arm", STOCK);
    IFile closed = write("closed.arm", USER);
    ITextEditor user = open(write("user.arm", USER));
    putCursorAfter(user, "of_product: b");
    run(GO_TO_DEFINITION);
    ITextEditor definer = (ITextEditor) page().getActiveEditor();
    assertEquals(stock.getName(), definer.getTitle());
    assertEquals("bar", selected(definer));
    Screen.settle();

    Screen.answer(
        "Rename Instance", dialog -> Screen.find(dialog, Text.class).get(0).setText("beam"));
    run("org.armature.ui.rename");
    assertTrue(text(definer).startsWith("Part beam {"));
    assertEquals(USER.replace("bar }", "beam }"), text(user));
    assertEquals(text(user), closed.readString());

    run("org.eclipse.ui.genericeditor.findReferences");
    IViewPart references =
        Screen.await(() -> page().findView("org.armature.ui.references"), Objects::nonNull);
    assertTrue(Screen.rowTexts(references).contains("user.arm"));
    Screen.click(references, "3: Part_version");
    assertEquals("closed.arm", page().getActiveEditor().getTitle());
    assertEquals("beam", selected((ITextEditor) page().getActiveEditor()));
    page().hideView(references);
  }

  @Test
  void coloursFoldsOutlinesAndFormats() throws Exception {
    String untidy = "Part   bar {\nid:\"B\"\n      name : \"Bar\"\n}\n";
    ITextEditor editor = open(write("a.arm", untidy));
    StyledText widget = viewer(editor).getTextWidget();
    assertEquals(SWT.BOLD, widget.getStyleRangeAtOffset(0).fontStyle);
    assertNotEquals(
        widget.getStyleRangeAtOffset(0).foreground,
        widget.getStyleRangeAtOffset(untidy.indexOf('"')).foreground);
    assertEquals(
        1, annotations(((ProjectionViewer) viewer(editor)).getProjectionAnnotationModel()).size());

    run("org.armature.ui.format");
    assertEquals("Part bar {\n  id: \"B\"\n  name: \"Bar\"\n}\n", text(editor));
    Screen.settle();
    run("org.eclipse.ui.edit.undo");
    assertEquals(untidy, text(editor));
    replace(editor, "name", "// name");
    Screen.settle();
    assertEquals(SWT.BOLD, widget.getStyleRangeAtOffset(0).fontStyle);
    assertEquals(
        widget.getStyleRangeAtOffset(text(editor).indexOf("//")).foreground,
        widget.getStyleRangeAtOffset(text(editor).indexOf("Bar")).foreground);

    Screen.click(page().showView(IPageLayout.ID_OUTLINE), "bar");
    assertEquals("bar", selected(editor));
  }

  @Test
  void aHoverShowsTheUsersTextAsText() throws Exception {
    write("stock.arm", STOCK.replace("\"Bar\"", "\"<b>R&amp;D</b>\""));
    ITextEditor editor = open(write("user.arm", USER));
    putCursorAfter(editor, "of_product: b");
    awaitHover(editor, "<b>R&amp;D</b>");
  }

  @Test
  void expressHasFindingsAnOutlineAndDefinitions() throws Exception {
    IFile file =
        write(
            "pipes.exp",
            "SCHEMA pipes;\nTYPE size = REAL; END_TYPE;\nENTITY pipe;\n  bore : size;\n  wall : sise;\nEND_ENTITY;\nEND_SCHEMA;\n");
    ITextEditor editor = open(file);
    assertEquals(
        List.of(5),
        markers(file).stream().map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0)).toList());
    putCursorAfter(editor, "bore : s");
    run(GO_TO_DEFINITION);
    assertEquals(text(editor).indexOf("size"), viewer(editor).getSelectedRange().x);
    Screen.click(page().showView(IPageLayout.ID_OUTLINE), "size");
    replace(editor, "sise", "size");
    awaitErrors(file);
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedAndFixed(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(folder.resolve("a.arm"), "Part bar { id: \"B\", nmae: \"Bar\" }\n");
    ITextEditor editor =
        (ITextEditor) IDE.openEditorOnFileStore(page(), EFS.getStore(file.toUri()));
    Callable<Object> errors =
        () ->
            annotations(((ISourceViewer) viewer(editor)).getAnnotationModel()).stream()
                .filter(annotation -> annotation.getType().endsWith(".error"))
                .count();
    Screen.awaitEqual(1L, errors);
    run(QUICK_FIX);
    Screen.chooseProposal("Change to name");
    Screen.awaitEqual(0L, errors);
  }

  @Test
  void part21FollowsItsReferences() throws Exception {
    ITextEditor editor =
        open(
            write(
                "a.stp",
                BuilderTest.part21(
                    "CONFIG_CONTROL_DESIGN",
                    "#1=APPLICATION_CONTEXT('');\n#2=PRODUCT_CONTEXT('',#1,'');\n#3=PRODUCT('P-1','Pin','',(#2));")));
    putCursorAfter(editor, "'',#");
    run(GO_TO_DEFINITION);
    assertEquals(text(editor).indexOf("#1="), viewer(editor).getSelectedRange().x);
  }

  @Test
  void windowsLineEndsAndAByteOrderMarkMoveNothing() throws Exception {
    IFile file =
        write("a.arm", "\uFEFF// Größe\r\nPart bar {\r\n  id: \"B\"\r\n  nmae: \"Bar\"\r\n}\r\n");
    awaitErrors(file, "unknown-attribute");
    ITextEditor editor = open(file);
    IDE.gotoMarker(editor, markers(file).get(0));
    assertEquals("nmae", selected(editor));
    run(QUICK_FIX);
    Screen.chooseProposal("Change to name");
    awaitErrors(file);
  }

  @Test
  void anEditorFollowsItsFileToANewName() throws Exception {
    IFile file = write("a.arm", STOCK);
    ITextEditor editor = open(file);
    file.move(file.getFullPath().removeLastSegments(1).append("b.arm"), true, null);
    Screen.awaitEqual("b.arm", editor::getTitle);
    replace(editor, "Part", "Prat");
    awaitErrors(project.getFile("b.arm"), "unknown-entity");
  }

  @Test
  void manyFindingsAreCutShortWithANote() throws Exception {
    IFile file =
        write(
            "a.arm",
            IntStream.range(0, 1200)
                .mapToObj(i -> "Part p" + i + " {\n}\n")
                .collect(Collectors.joining()));
    open(file);
    assertEquals(1001, markers(file).size());
    assertTrue(
        markers(file).stream()
            .anyMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").startsWith("200 more")));
    IViewPart outline = page().showView(IPageLayout.ID_OUTLINE);
    Screen.await(() -> Screen.rowTexts(outline), rows -> rows.contains("1001 to 1200"));
  }

  /** {@link Bench} fails the test if the log is not empty. */
  @Test
  void garbledTextLogsNothing() throws Exception {
    String junk = "{}[]()\"'\\:,&#%/*\n\r\t\u0000é-.;= ";
    Random random = new Random(10303);
    page().showView("org.armature.ui.structure");
    write("stock.arm", STOCK);
    Map<String, String> samples =
        new TreeMap<>(
            Map.of(
                "a.arm",
                USER
                    + "Part rod {\n  id: \"R\" /* a\n rod */\n}\nProduct_category_assignment raw {\n  category: Product_category { name: \"raw\" }\n  products: [bar, rod]\n}\n",
                "b.exp",
                "SCHEMA s;\nENTITY e;\n  a : SET [1:?] OF e;\nWHERE\n  wr1 : SIZEOF(a) > 1;\nEND_ENTITY;\nEND_SCHEMA;\n",
                "c.stp",
                BuilderTest.part21("CONFIG_CONTROL_DESIGN", "#1=PRODUCT('a','b','',(#2));")));
    for (Map.Entry<String, String> sample : samples.entrySet()) {
      IFile file = write(sample.getKey(), sample.getValue());
      ITextEditor editor = open(file);
      IDocument document = viewer(editor).getDocument();
      for (int round = 0; round < 3; round++) {
        for (int key = 0; key < 12; key++) {
          int at = random.nextInt(document.getLength());
          document.replace(
              at,
              Math.min(random.nextInt(3), document.getLength() - at),
              String.valueOf(junk.charAt(random.nextInt(junk.length()))));
          Screen.idle(random.nextInt(60));
        }
        Screen.settle();
        assertFalse(markers(file).isEmpty(), text(editor));
        editor.selectAndReveal(random.nextInt(document.getLength()), 0);
        for (String command : List.of(COMPLETE, QUICK_FIX, "org.armature.ui.format")) {
          run(command);
          Screen.idle(50);
        }
        markers(file).forEach(IDE.getMarkerHelpRegistry()::getResolutions);
      }
      document.set("");
      Screen.settle();
    }
  }
}
