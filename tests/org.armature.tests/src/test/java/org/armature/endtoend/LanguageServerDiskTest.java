package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.armature.testing.Project;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Findings follow the files that they depend on, whether or not the client tells of a change. */
class LanguageServerDiskTest extends LanguageServerBench {
  private static final String PIPES =
      "SCHEMA pipes; ENTITY pipe; bore : REAL; WHERE WR1 : bore > 0; END_ENTITY; END_SCHEMA;";
  private static final String USES_NUT = " Part_version v { id: \"A\", of_product: nut }";

  @TempDir Path outside;

  @AfterEach
  void resetSettings() {
    configure(SETTINGS);
  }

  private static Path write(String name, String text) throws IOException {
    Path file = folder.resolve("my files").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Keeps the size and the time, so that only the client's word can reveal the change. */
  private static void replaceUnseen(Path file, String old, String fresh) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(
        Files.writeString(file, Files.readString(file).replace(old, fresh)), time);
  }

  private static void save(Path file) {
    texts.didSave(
        new DidSaveTextDocumentParams(new TextDocumentIdentifier(file.toUri().toString())));
  }

  private static String slashed(Path file) {
    return file.toString().replace('\\', '/');
  }

  @Test
  void asksTheClientForSavesAndChangesOfEachKindOfFile() throws Exception {
    assertTrue(capabilities.getTextDocumentSync().getRight().getSave().getLeft());
    Registration registration = REGISTRATIONS.take();
    assertEquals("workspace/didChangeWatchedFiles", registration.getMethod());
    List<String> globs =
        ((JsonElement) registration.getRegisterOptions())
            .getAsJsonObject().getAsJsonArray("watchers").asList().stream()
                .map(watcher -> watcher.getAsJsonObject().get("globPattern").getAsString())
                .toList();
    for (String name : List.of("a.arm", "A.STEP", "a.stp", "a.stpZ", "a.exp", "a.ocl")) {
      assertTrue(
          globs.stream()
              .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
              .anyMatch(glob -> glob.matches(Path.of("data", name))),
          name);
    }
  }

  @Test
  void heedsTheSaveOfAnImportAndOfRules() throws Exception {
    Path parts = write("saved.arm", "Part nut { id: \"1\" }");
    Path rules = write("saved.ocl", "context Part_version inv lettered: id = 'A'");
    configure("{rules: 'my files/saved.ocl'}");
    TextDocumentIdentifier user = open("saver.arm", "import \"saved.arm\"" + USES_NUT);
    await(user);
    replaceUnseen(rules, "'A'", "'B'");
    save(rules);
    await(user, "Part_version.lettered");
    replaceUnseen(rules, "'B'", "'A'");
    save(rules);
    await(user);
    replaceUnseen(parts, "nut", "pin");
    save(parts);
    await(user, "unresolved-reference");
  }

  @Test
  void followsAnImportOfAnImportOutsideTheWorkspace() throws Exception {
    Path far = outside.resolve("far.arm");
    write("near.arm", "import \"" + slashed(far) + "\"");
    Files.writeString(far, "Part pin { id: \"1\" }");
    TextDocumentIdentifier user = open("far-user.arm", "import \"near.arm\"" + USES_NUT);
    await(user, "unresolved-reference");
    Files.writeString(far, "Part nut { id: \"12\" }");
    await(user);
  }

  @Test
  void followsAnImportThatComesAndGoes() throws Exception {
    TextDocumentIdentifier user = open("early.arm", "import \"late/parts.arm\"" + USES_NUT);
    await(user, "unresolved-reference");
    Path parts = write("late/parts.arm", "Part nut { id: \"1\" }");
    await(user);
    Files.move(parts.getParent(), parts.getParent().resolveSibling("gone"));
    await(user, "unresolved-reference");
  }

  @Test
  void followsTheFilesOfAnAssembly() throws Exception {
    String text = Files.readString(Project.RESOURCES.resolve("external-part.stp"));
    write("assembly/frame.stp", text);
    TextDocumentIdentifier frame = open("assembly/frame.stp", text);
    await(frame, "external-missing-file");
    Path wedge = write("assembly/wedge.stp", "ISO-10303-21;");
    await(frame);
    Files.delete(wedge);
    await(frame, "external-missing-file");
  }

  @Test
  void followsRulesAndASchemaOfAnyName() throws Exception {
    Path schema = Files.writeString(outside.resolve("pipes.schema"), PIPES);
    Path rules = Files.writeString(outside.resolve("ours"), "context pipe inv thin: bore < 9");
    configure("{schema: '" + slashed(schema) + "', rules: '" + slashed(rules) + "'}");
    TextDocumentIdentifier pipe = open("thin.arm", "pipe a { bore: 0.0 }");
    await(pipe, "pipe.WR1");
    Files.writeString(schema, PIPES.replace(">", ">="));
    await(pipe);
    Files.writeString(rules, "context pipe inv thick: bore > 9");
    await(pipe, "pipe.thick");
  }

  @Test
  void saysWhatAMissingSchemaLeavesUncheckedUntilItArrives() throws Exception {
    configure("{schemaPath: '" + slashed(outside) + "'}");
    TextDocumentIdentifier pipe =
        open(
            "pipe.stp",
            """
            ISO-10303-21; HEADER; FILE_DESCRIPTION((''),'2;1');
            FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','',''); FILE_SCHEMA(('PIPES')); ENDSEC;
            DATA; #1=PIPE(0.); ENDSEC; END-ISO-10303-21;
            """);
    Diagnostic remark = await(pipe).get(0);
    assertEquals(DiagnosticSeverity.Information, remark.getSeverity());
    assertTrue(remark.getMessage().getLeft().startsWith("the rules of PIPES not checked: "));
    Files.writeString(Files.createDirectory(outside.resolve("new")).resolve("p.exp"), PIPES);
    assertEquals(1, await(pipe, "pipe.WR1").size());
  }

  @Test
  void showsTheRulesThatWereNotEvaluatedOnAnArmFile() throws Exception {
    write(
        "mim.ocl",
        "context product inv named: name <> ''\npackage other context pipe inv a: true endpackage");
    configure("{rules: 'my files/mim.ocl', ignoredRules: 'missing-attribute'}");
    List<Diagnostic> remarks = await(open("remarked.arm", "Part a { name: \"x\" }"));
    assertEquals(
        List.of("Information: pipe.a not checked: it is for the schema other"),
        remarks.stream()
            .map(each -> each.getSeverity() + ": " + each.getMessage().getLeft())
            .toList());
  }
}
