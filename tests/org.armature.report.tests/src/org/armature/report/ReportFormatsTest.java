package org.armature.report;

import static org.armature.testing.Runs.file;
import static org.armature.testing.Runs.json;
import static org.armature.testing.Runs.run;
import static org.armature.testing.Runs.write;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.armature.testing.CheckRuns;
import org.armature.testing.Runs;
import org.armature.testing.Seeded;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class ReportFormatsTest {
  private static final String UNUSED_POINTS =
      "{\"rule\": \"point.WR1\", \"count\": 12, \"reason\": \"nothing uses the point\"}";
  private static final Pattern HARMFUL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u202a-\\u202e\\u2066-\\u2069\\uffff&&[^\\n]]");

  @Test
  void jsonHasTheMembersOfTheContract() throws IOException {
    Finding finding = Runs.finding(Severity.WARNING, "header", null, 31, 2, "no name");
    assertEquals(
        """
        {
          "files": [
            {
              "file": "bracket.arm",
              "schema": "arm",
              "instances": 14,
              "uncheckedInstances": 0,
              "uncheckedRules": [],
              "findings": [
                {"severity": "warning", "rule": "header", "instance": null, "line": 31, "column": 2, "message": "no name"}
              ]
            }
          ],
          "failures": [],
          "knownFindings": 0,
          "passed": true
        }
        """,
        write(ReportFormat.JSON, run("", file("bracket.arm", List.of(finding)))));
  }

  @Test
  void jsonIsCompleteAndKeepsTextExact() throws IOException {
    List<Finding> many =
        IntStream.range(0, 5000).mapToObj(i -> Runs.error("#" + i, i + 1, Runs.HOSTILE)).toList();
    JsonArray findings =
        first(json(write(ReportFormat.JSON, run("", file("a", many)))), "files")
            .getAsJsonArray("findings");
    assertEquals(5000, findings.size());
    findings.forEach(
        each ->
            assertEquals(
                Runs.HOSTILE.replace('\ud800', '\ufffd'),
                each.getAsJsonObject().get("message").getAsString()));
  }

  @Test
  void sarifPlacesEachResultAndExplainsItsRule() throws IOException {
    JsonObject run = first(json(write(ReportFormat.SARIF, Runs.mixed())), "runs");
    JsonObject result = first(run, "results");
    assertEquals(
        json(
            "{\"artifactLocation\":{\"uri\":\"cut.arm\"},\"region\":{\"startLine\":3,\"startColumn\":1,\"endColumn\":27}}"),
        first(result, "locations").get("physicalLocation"));
    JsonArray rules = run.getAsJsonObject("tool").getAsJsonObject("driver").getAsJsonArray("rules");
    assertEquals(
        json(
            """
            {"id": "Make_from_relationship.WR2", "shortDescription": {"text": "A quantity is above zero."},
             "fullDescription": {"text": "A quantity is above zero."}, "help": {"text": "A quantity is above zero."}}
            """),
        rules.get(result.get("ruleIndex").getAsInt()));
    assertFalse(first(run, "invocations").get("executionSuccessful").getAsBoolean());
  }

  @Test
  void sarifSpellsPathsAsUrisAndMakesNoLinks() throws IOException {
    Map.of(
            "./a b/ü#1.stp",
            "a%20b/%C3%BC%231.stp",
            "/data/a.stp",
            "file:///data/a.stp",
            "C:/data/a.stp",
            "file:///C:/data/a.stp",
            "a:b.stp",
            "a%3Ab.stp")
        .forEach(
            (path, uri) -> {
              String sarif =
                  assertDoesNotThrow(
                      () ->
                          write(
                              ReportFormat.SARIF,
                              run("", file(path, List.of(Runs.error(null, 1, "[a](b) {0}"))))));
              assertTrue(sarif.contains("\"uri\": \"" + uri + "\""), sarif);
              assertTrue(sarif.contains("\"\\\\[a\\\\](b) {{0}}\""), sarif);
            });
  }

  @Test
  void junitTellsFailuresErrorsAndSkipsApart() throws Exception {
    Document xml = xml(write(ReportFormat.JUNIT, Runs.mixed()));
    assertEquals(
        "8 1 1 4", query(xml, "concat(/*/@tests,' ',/*/@failures,' ',/*/@errors,' ',/*/@skipped)"));
    assertEquals(
        "8 1 1 4",
        query(
            xml,
            "concat(count(//testcase),' ',count(//failure),' ',count(//error),' ',count(//skipped))"));
    assertEquals("Make_from_relationship.WR2 on cut", query(xml, "//testcase[failure]/@name"));
    assertTrue(query(xml, "//failure").contains("3 | Make_from_relationship cut {"));
  }

  @ParameterizedTest
  @CsvSource({
    "data/bracket.stp, bracket",
    "v1.2/a.b.STEP, a_b",
    "./v1.2/bare, bare",
    "C:\\a.b\\c.arm, c"
  })
  void jenkinsShowsThePathAsThePackageAndTheNameAsTheClass(String path, String name)
      throws Exception {
    String className =
        query(xml(write(ReportFormat.JUNIT, run("", file(path, List.of())))), "//@classname");
    int lastDot = className.lastIndexOf('.');
    assertEquals(path, className.substring(0, lastDot));
    assertEquals(name, className.substring(lastDot + 1));
  }

  @ParameterizedTest
  @EnumSource(Severity.class)
  void aWarningFailsOnlyWhenAskedTo(Severity failOn) throws Exception {
    FileReport file = file("a", List.of(Runs.finding(Severity.WARNING, "header", null, 1, 1, "m")));
    ValidationRun run =
        new ValidationRun(List.of(file), List.of(), failOn, false, "1", any -> null, Map.of(), 0);
    assertEquals(
        failOn == Severity.WARNING ? "1" : "0",
        query(xml(write(ReportFormat.JUNIT, run)), "count(//failure)"));
    assertEquals(
        failOn == Severity.ERROR, json(write(ReportFormat.JSON, run)).get("passed").getAsBoolean());
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void aFileThatWasNotCheckedNeverLooksLikeAPass(ReportFormat format) throws IOException {
    ValidationRun run =
        new ValidationRun(
            List.of(),
            List.of(new ValidationRun.Failure("deep.stp", "deep.stp:7: nested too deeply")),
            Severity.ERROR,
            false,
            "1",
            any -> null,
            Map.of(),
            0);
    String report = write(format, run);
    String verdict =
        switch (format) {
          case TEXT -> "\nNot checked: 1 file.";
          case JSON, JSONL -> "\"passed\": false";
          case SARIF -> "\"executionSuccessful\": false";
          case JUNIT -> "errors=\"1\"";
          case HTML -> ">Failed<";
        };
    assertTrue(
        report.contains("deep.stp")
            && report.contains("line 7: nested too deeply")
            && report.contains(verdict),
        report);
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void hostileTextStaysText(ReportFormat format) throws IOException {
    StringWriter check = new StringWriter();
    format.write(CheckRuns.everywhere(Runs.HOSTILE), true, check);
    String report = write(format, Runs.everywhere(Runs.HOSTILE)) + check;
    assertFalse(HARMFUL.matcher(report).find(), report);
    assertTrue(report.contains("Zoë\\") && report.contains("中😀"), report);
    if (format == ReportFormat.HTML || format == ReportFormat.JUNIT) {
      assertFalse(report.contains("<img"), report);
    }
  }

  @Test
  void jsonOfACheckAlsoHasWhatWasCheckedAndTolerated() throws IOException {
    JsonObject file = first(json(write(ReportFormat.JSON, CheckRuns.broken())), "files");
    assertEquals(json("{\"face\": 5, \"solid\": 1}"), file.get("checked"));
    assertEquals(CheckRuns.WEDGE, first(file, "findings").get("part").getAsString());
    assertEquals(json(UNUSED_POINTS), first(file, "tolerated"));
  }

  @Test
  void sarifTellsOfToleratedRulesInNotes() throws IOException {
    JsonObject run = first(json(write(ReportFormat.SARIF, CheckRuns.broken())), "runs");
    JsonObject note = first(first(run, "invocations"), "toolExecutionNotifications");
    assertEquals("note", note.get("level").getAsString());
    assertEquals(json(UNUSED_POINTS), note.getAsJsonObject("properties").get("tolerated"));
    assertEquals(1, run.getAsJsonArray("results").size());
    assertEquals(
        CheckRuns.WEDGE,
        first(run, "results").getAsJsonObject("properties").get("part").getAsString());
  }

  @Test
  void junitHasToleratedRulesAsTheOutputOfACaseThatPasses() throws Exception {
    Document xml = xml(write(ReportFormat.JUNIT, run("", CheckRuns.file("a.stp", List.of()))));
    assertEquals("2 0 0", query(xml, "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@skipped)"));
    assertEquals("check", query(xml, "//testcase/@name"));
    assertEquals(
        "point.WR1, 12 failures: nothing uses the point\nunit.WR2, 1 failure: the schema has a flaw",
        query(xml, "//testcase[@name='tolerated failures']/system-out"));
  }

  @Seeded(tries = 100, seed = 1)
  void anyTextGivesWellFormedReports(long seed) throws Exception {
    Random random = new Random(seed);
    char[] characters = new char[random.nextInt(200)];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = (char) random.nextInt(random.nextBoolean() ? 0x100 : 0x10000);
    }
    ValidationRun run = Runs.everywhere("a" + new String(characters) + "\udc00😀\ud83d");
    for (ReportFormat format : ReportFormat.values()) {
      String report = write(format, run);
      assertFalse(HARMFUL.matcher(report).find(), report);
      if (format == ReportFormat.JUNIT) {
        assertEquals("1", query(xml(report), "count(//failure)"));
      } else if (format == ReportFormat.JSON || format == ReportFormat.SARIF) {
        assertFalse(json(report).isEmpty());
      }
    }
  }

  private static JsonObject first(JsonObject holder, String array) {
    return holder.getAsJsonArray(array).get(0).getAsJsonObject();
  }

  private static Document xml(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String query(Document xml, String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, xml);
  }
}
