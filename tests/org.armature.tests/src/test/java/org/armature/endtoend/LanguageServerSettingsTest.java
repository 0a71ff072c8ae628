package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.armature.testing.Project;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;

class LanguageServerSettingsTest extends LanguageServerBench {
  private static void writeAndTell(String name, String text) throws Exception {
    String uri = Files.writeString(folder.resolve(name), text).toUri().toString();
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(List.of(new FileEvent(uri, FileChangeType.Changed))));
  }

  @Test
  void checksPart21UnlessTheSettingsSayOtherwise() throws Exception {
    TextDocumentIdentifier file =
        open("frame.stp", Files.readString(Project.RESOURCES.resolve("external-part.stp")));
    try {
      await(file, "external-missing-file");
      configure("{armature: {part21: 'validate'}}");
      await(file);
      configure("{armature: {}}");
      await(file, "external-missing-file");
      configure("{ignoredRules: ['external-*']}");
      await(file);
    } finally {
      configure(SETTINGS);
    }
    await(file, "external-missing-file");
    writeAndTell("my files/wedge.stp", "ISO-10303-21;");
    await(file);
  }

  @Test
  void followsItsSchemasAndOwnRules() throws Exception {
    TextDocumentIdentifier part = open("own.arm", "Part a { id: \"not first\" }");
    await(part, "Part.first");
    try {
      configure("{rules: 'second.ocl'}");
      await(part, "not-checked");
      writeAndTell("second.ocl", "context Part inv second: false");
      await(part, "Part.second");
      Files.writeString(
          Files.createDirectories(folder.resolve("schemas")).resolve("pipes.exp"),
          "SCHEMA pipes; ENTITY pipe; bore : REAL; WHERE WR1 : bore > 0; END_ENTITY; END_SCHEMA;");
      TextDocumentIdentifier pipe = open("pipe.arm", "pipe a { bore: 0.0 }");
      for (String settings :
          List.of("{schema: 'schemas/pipes.exp'}", "{schema: 'pipes', schemaPath: ['schemas']}")) {
        configure("{armature: {}}");
        await(pipe, "unknown-entity");
        configure(settings);
        await(pipe, "pipe.WR1");
      }
    } finally {
      configure(SETTINGS);
    }
  }

  @Test
  void keepsItsSettingsIfNewOnesAreWrongOrForAnotherServer() throws Exception {
    configure("{part21: 'both'}");
    assertTrue(MESSAGES.take().endsWith("part21 must be check or validate, but is 'both'"));
    configure("{rules: [7]}");
    assertTrue(MESSAGES.take().endsWith("rules holds 7, which is not a string"));
    configure("{python: {}}");
    await(open("kept.arm", "Part a { id: \"not first\" }"), "Part.first");
  }
}
