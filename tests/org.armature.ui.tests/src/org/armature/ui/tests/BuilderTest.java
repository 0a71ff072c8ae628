package org.armature.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.junit.jupiter.api.Test;

/** The markers of files that are in no editor. */
class BuilderTest extends Bench {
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
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(null, "org.armature.ui.preferences", null, null);
    Screen.answer(
        "Preferences",
        shell ->
            Screen.find(shell, org.eclipse.swt.widgets.List.class)
                .get(0)
                .add(pipes.getParent().getLocation().toOSString()));
    dialog.open();
    try {
      awaitErrors(data, "pipe.WR1");
      write(pipes, schema.replace(">", ">="));
      awaitErrors(data);
    } finally {
      InstanceScope.INSTANCE.getNode("org.armature.ui").remove("schemaPath");
    }
  }
}
