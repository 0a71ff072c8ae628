package org.armature.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The markers of files that are in no editor. */
class BuilderTest extends Bench {
  private static final String REFERRING =
      """
      #1=APPLICATION_CONTEXT('design');
      #2=PRODUCT('W-1','Wedge','',(#3));
      #3=PRODUCT_CONTEXT('',#1,'mechanical');
      #4=PRODUCT_DEFINITION_FORMATION('A','',#2);
      #5=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
      #6=PRODUCT_DEFINITION('design','',#4,#5);
      #7=DOCUMENT_TYPE('');
      #8=DOCUMENT_FILE('wedge.stp','',$,#7,'',$);
      #9=APPLIED_DOCUMENT_REFERENCE(#8,'',(#6));""";

  static String part21(String schema, String data) {
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','2024-01-01T00:00:00',(''),(''),'','','');\nFILE_SCHEMA(('"
        + schema
        + "'));\nENDSEC;\nDATA;\n"
        + data
        + "\nENDSEC;\nEND-ISO-10303-21;\n";
  }

  @Test
  void checksImportersAgainAndNothingElse() throws Exception {
    IFile stock = write(newProject("library").getFile("stock.arm"), STOCK);
    write("stock.arm", "import \"../library/stock.arm\"\n");
    IFile user = write("user.arm", USER);
    IFile bystander = write("bystander.arm", "Prat a { }\n");
    awaitErrors(bystander, "unknown-entity");
    awaitErrors(user);
    List<IMarker> untouched = markers(bystander);

    write(stock, STOCK.replace("bar", "beam"));
    awaitErrors(user, "unresolved-reference");
    write(stock, STOCK);
    awaitErrors(user);
    project.getFile("stock.arm").delete(true, null);
    Screen.await(() -> markers(user), found -> !found.isEmpty());
    assertEquals(untouched, markers(bystander));
  }

  @Test
  void xtextCanIndexAnArmFile() throws Exception {
    URI file = URI.createPlatformResourceURI(write("a.arm", STOCK).getFullPath().toString(), true);
    IResourceDescription description =
        IResourceServiceProvider.Registry.INSTANCE
            .getResourceServiceProvider(file)
            .getResourceDescriptionManager()
            .getResourceDescription(new ResourceSetImpl().getResource(file, true));
    IEObjectDescription bar = description.getExportedObjects().iterator().next();
    assertEquals("Part bar", bar.getEClass().getName() + " " + bar.getName());
  }

  @Test
  void checksPart21AndOnlyOurOwnXmi() throws Exception {
    IFile step = write("a.stp", part21("CONFIG_CONTROL_DESIGN", "#1=PRODUCT('a','b','',(#2));"));
    String xmi = "<?xml version=\"1.0\"?>\n<p:Part xmlns:p=\"urn:armature:arm:products\"/>\n";
    IFile ours = write("ours.xmi", xmi);
    IFile foreign = write("foreign.xmi", xmi.replace("urn:armature:arm", "urn:other"));
    awaitErrors(step, "unresolved-reference");
    awaitErrors(ours, "missing-attribute");
    assertEquals(List.of(), markers(foreign));
  }

  @Test
  void aMarkerOffersItsQuickFix() throws Exception {
    IFile file = write("a.arm", "Part bar { id: \"B\", nmae: \"Bar\" }\n");
    awaitErrors(file, "unknown-attribute");
    IMarker marker = markers(file).get(0);
    assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    awaitErrors(file);
  }

  @Test
  void followsTheSchemaPathAndItsSchemas() throws Exception {
    String schema =
        "SCHEMA pipes;\nENTITY pipe; bore : REAL; WHERE WR1 : bore > 0; END_ENTITY;\nEND_SCHEMA;\n";
    IFile pipes = write(newProject("schemas").getFile("pipes.exp"), schema);
    IFile data = write("a.stp", part21("PIPES", "#1=PIPE(0.);"));
    awaitErrors(data);
    prefer(
        page -> {
          choose(page, "(validate)");
          Screen.find(page, org.eclipse.swt.widgets.List.class)
              .get(0)
              .add(pipes.getParent().getLocation().toOSString());
        });
    awaitErrors(data, "pipe.WR1");
    write(pipes, schema.replace(">", ">="));
    awaitErrors(data);
  }

  @Test
  void readsEveryFileUnderTheChosenSchema() throws Exception {
    IFile pipes = write("pipes.exp", "SCHEMA pipes;\nENTITY pipe; END_ENTITY;\nEND_SCHEMA;\n");
    IFile data = write("a.arm", "pipe a { }\n");
    awaitErrors(data, "unknown-entity");
    prefer(page -> Screen.find(page, Text.class).get(0).setText(pipes.getLocation().toOSString()));
    awaitErrors(data);
  }

  @Test
  void checksPart21UnlessValidateIsChosenAndFollowsReferencedFiles() throws Exception {
    IFile top = write("top.stp", part21("AUTOMOTIVE_DESIGN", REFERRING));
    awaitErrors(top, "external-missing-file");
    IFile wedge = write("wedge.stp", "ISO-10303-21;");
    awaitErrors(wedge, "syntax");
    awaitErrors(top);
    wedge.delete(true, null);
    awaitErrors(top, "external-missing-file");
    prefer(page -> choose(page, "(validate)"));
    awaitErrors(top);
  }

  @Test
  void followsOwnRulesAndIgnoredRules() throws Exception {
    String rules = "context Part\ninv first: false\ninv second: false\n";
    IFile ours = write(newProject("rules").getFile("ours.ocl"), rules);
    IFile data = write("a.arm", STOCK);
    prefer(
        page -> {
          Screen.find(page, org.eclipse.swt.widgets.List.class)
              .get(1)
              .add(ours.getLocation().toOSString());
          Screen.find(page, Text.class).get(1).setText("header, *.second");
          assertDoesNotThrow(() -> Screen.photograph("preferences", page.getShell()));
        });
    awaitErrors(data, "Part.first");
    write(ours, rules.replace("first", "third"));
    awaitErrors(data, "Part.third");
    write(ours, "package other context pipe inv a: true endpackage");
    awaitErrors(data);
    IMarker remark = Screen.await(() -> markers(data), found -> found.size() == 1).get(0);
    assertEquals(IMarker.SEVERITY_INFO, remark.getAttribute(IMarker.SEVERITY, -1));
    assertTrue(remark.getAttribute(IMarker.MESSAGE, "").startsWith("pipe.a not checked"));
  }

  @AfterEach
  void forgetPreferences() throws Exception {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.armature.ui");
    Stream.of(preferences.keys()).forEach(preferences::remove);
  }

  /** Fills in the preference page, and applies it. */
  private static void prefer(Consumer<Control> fill) {
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(null, "org.armature.ui.preferences", null, null);
    Screen.answer(
        "Preferences",
        shell -> fill.accept(((IPreferencePage) dialog.getSelectedPage()).getControl()));
    dialog.open();
  }

  private static void choose(Control page, String ending) {
    for (Button button : Screen.find(page, Button.class)) {
      if (button.getText().endsWith(ending)) {
        button.setSelection(true);
        button.notifyListeners(SWT.Selection, new Event());
      }
    }
  }
}
