package org.armature.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.core.Armature;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.validation.CheckReport;
import org.armature.validation.Severity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An assembly in several files is checked as one, and nothing outside its folder is read. */
class ExternalReferencesTest {
  private static final Path SOUND = Project.resources("check").resolve("sound");

  @TempDir Path root;
  private Path folder;

  @BeforeEach
  void copyAssembly() throws IOException {
    folder = Files.createDirectory(root.resolve("sent"));
    for (String name : List.of("bench.stp", "tip.stp", "facets.stp")) {
      Files.copy(SOUND.resolve(name), folder.resolve(name));
    }
  }

  private static void edit(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    assertTrue(text.contains(old), old);
    Files.writeString(file, text.replace(old, replacement));
  }

  private void referTo(String name) throws IOException {
    edit(folder.resolve("bench.stp"), "'tip.stp'", "'" + name + "'");
  }

  /** Each file of the report, with its findings. */
  private List<String> check(Path path, int status) {
    List<String> files = new ArrayList<>();
    String json = Cli.run("check", "--format", "json", path).expect(status).out();
    for (JsonElement file :
        JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("files")) {
      StringBuilder line =
          new StringBuilder(
              Path.of(file.getAsJsonObject().get("file").getAsString()).getFileName().toString());
      for (JsonElement finding : file.getAsJsonObject().getAsJsonArray("findings")) {
        line.append(' ').append(finding.getAsJsonObject().get("severity").getAsString());
        line.append(' ').append(finding.getAsJsonObject().get("rule").getAsString());
      }
      files.add(line.toString());
    }
    return files;
  }

  private List<String> checkTop(int status) {
    return check(folder.resolve("bench.stp"), status);
  }

  @Test
  void eachFileIsCheckedOnceWhetherItIsGivenOrReached() {
    assertEquals(List.of("bench.stp", "tip.stp", "facets.stp"), checkTop(0));
    assertEquals(List.of("bench.stp", "facets.stp", "tip.stp"), check(folder, 0));
  }

  @Test
  void aFaultInAReferencedFileFailsTheAssembly() throws IOException {
    edit(folder.resolve("tip.stp"), "(1,3,2)", "(1,3,9)");
    assertEquals(List.of("bench.stp", "tip.stp error mesh-index", "facets.stp"), checkTop(1));
    CheckReport report = Armature.create().check(folder.resolve("bench.stp"));
    assertEquals(List.of(), report.findings());
    assertTrue(report.fails(Severity.ERROR));
  }

  @Test
  void aSubfolderIsFollowedInEitherSpelling() throws IOException {
    Files.move(
        folder.resolve("tip.stp"),
        Files.createDirectory(folder.resolve("parts")).resolve("tip.stp"));
    referTo("parts\\\\tip.stp");
    assertEquals(List.of("bench.stp", "tip.stp", "facets.stp"), checkTop(0));
  }

  @Test
  void aFileInASubfolderMayReferBackIntoTheTopFolder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("sub")).resolve("bench.stp");
    Files.copy(folder.resolve("bench.stp"), inner);
    edit(inner, "'tip.stp'", "'../tip.stp'");
    edit(inner, "'facets.stp'", "'../facets.stp'");
    edit(inner, "'B-1'", "'S-1'");
    edit(folder.resolve("bench.stp"), "'T-1'", "'S-1'");
    referTo("sub/bench.stp");
    assertEquals(List.of("bench.stp", "bench.stp", "facets.stp", "tip.stp"), checkTop(0));
    assertEquals(
        List.of("bench.stp error external-location error external-location"), check(inner, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../tip.stp",
        "parts/../../tip.stp",
        "https://example.invalid/tip.stp",
        "ROOT/tip.stp"
      })
  void whatLeavesTheFolderIsNotFollowed(String name) throws IOException {
    Files.move(folder.resolve("tip.stp"), root.resolve("tip.stp"));
    referTo(name.replace("ROOT", root.toString()));
    assertEquals(List.of("bench.stp error external-location", "facets.stp"), checkTop(1));
  }

  @Test
  void aLinkOutOfTheFolderIsNotFollowed() throws IOException {
    Files.move(folder.resolve("tip.stp"), root.resolve("tip.stp"));
    Files.createSymbolicLink(folder.resolve("tip.stp"), root.resolve("tip.stp"));
    assertEquals(List.of("bench.stp error external-location", "facets.stp"), checkTop(1));
    Files.createSymbolicLink(folder.resolve("up"), root);
    referTo("up/tip.stp");
    assertEquals(List.of("bench.stp error external-location", "facets.stp"), checkTop(1));
  }

  @Test
  void aWayUpFromALinkedFolderStaysInside() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("a/b"));
    Files.createSymbolicLink(folder.resolve("short"), deep);
    Path inner = Files.copy(folder.resolve("bench.stp"), deep.resolve("inner.stp"));
    edit(inner, "'tip.stp'", "'../../tip.stp'");
    edit(inner, "'B-1'", "'S-1'");
    edit(folder.resolve("bench.stp"), "'T-1'", "'S-1'");
    edit(inner, "'facets.stp'", "'../../other.stp'");
    Files.copy(folder.resolve("facets.stp"), folder.resolve("other.stp"));
    Files.writeString(root.resolve("other.stp"), "not to be read");
    referTo("short/inner.stp");
    assertEquals(
        List.of("bench.stp", "inner.stp", "facets.stp", "tip.stp", "other.stp"), checkTop(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TIP.STP", "../work/tip.stp", "C:\\\\work\\\\tip.stp"})
  void aFileThatOnlySomeReceiversFindIsCheckedWithAWarning(String name) throws IOException {
    referTo(name);
    assertEquals(
        List.of("bench.stp warning external-location", "tip.stp", "facets.stp"), checkTop(0));
  }

  @Test
  void aLoopThroughTwoFilesIsOneFinding() throws IOException {
    Path other = Files.copy(folder.resolve("bench.stp"), folder.resolve("other.stp"));
    edit(other, "'tip.stp'", "'bench.stp'");
    referTo("other.stp");
    assertEquals(List.of("bench.stp", "other.stp error external-loop", "facets.stp"), checkTop(1));
  }

  @Test
  void anotherVersionAndAMissingDrawingAreWarnings() throws IOException {
    edit(folder.resolve("facets.stp"), "FORMATION('A'", "FORMATION('B'");
    referTo("tip.pdf");
    assertEquals(
        List.of(
            "bench.stp warning external-missing-file warning external-wrong-part", "facets.stp"),
        checkTop(0));
  }

  @Test
  void anIgnoredRuleIsListedAsUnchecked() throws IOException {
    Files.delete(folder.resolve("tip.stp"));
    String said =
        Cli.run("check", "--ignore", "external-*", folder.resolve("bench.stp")).expect(0).out();
    assertTrue(said.contains("ignored on request"), said);
  }

  @Test
  void showNamesTheFileOfAPart() {
    assertTrue(
        Cli.run("show", folder.resolve("bench.stp"))
            .out()
            .contains("\"Tip\", version A, in tip.stp"));
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void aRealAssemblyOfThirteenFilesIsCheckedAsOne() {
    List<String> files =
        check(Project.SHARED.resolve("corpus/assemblies/s1-c5-214/s1-c5-214.stp"), 0);
    assertEquals(13, files.size(), files.toString());
  }
}
