package org.armature.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.pipeline.Options;
import org.armature.ide.EditorSettings.Command;
import org.armature.testing.Project;
import org.armature.validation.CheckReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @TempDir Path folder;

  private List<String> errors(Command part21) throws IOException {
    String text = Files.readString(Project.RESOURCES.resolve("external-part.stp"));
    return new Editor(part21, Options.DEFAULT)
        .open(folder.resolve("frame.stp").toString(), text).problems().stream()
            .map(PlacedFinding::finding)
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(Finding::rule)
            .toList();
  }

  @Test
  void aPart21FileGetsTheFindingsOfTheChosenCommand() throws IOException {
    assertEquals(List.of("external-missing-file"), errors(Command.CHECK));
    assertEquals(List.of(), errors(Command.VALIDATE));
  }

  @Test
  void theFindingsOfAReferencedFileAreNotShown() throws IOException {
    Files.writeString(folder.resolve("wedge.stp"), "ISO-10303-21;");
    assertEquals(List.of(), errors(Command.CHECK));
  }

  @Test
  void anArmFileIsAlwaysValidated() throws IOException {
    EditorServices services = new Editor(Command.CHECK, Options.DEFAULT).services;
    Path examples = Project.ROOT.resolve("examples");
    assertFalse(
        services.report(services.pipeline().read(examples.resolve("bike-rack.arm")))
            instanceof CheckReport);
    assertTrue(
        services.report(services.pipeline().read(examples.resolve("bike-rack.stp")))
            instanceof CheckReport);
  }
}
