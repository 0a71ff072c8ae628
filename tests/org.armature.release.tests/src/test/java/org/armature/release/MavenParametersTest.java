package org.armature.release;

import static org.armature.release.MavenBuildTest.BAD;
import static org.armature.release.MavenBuildTest.GOOD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** One parallel build in which each module tries a setting. */
class MavenParametersTest {
  private static final String PASSES = "";
  private static final String ONE_ERROR = "the product data has 1 error in 1 file";
  private static final String RULES = "<rules><rule>ours.ocl</rule></rules>";
  private static final String BASELINE = "<baseline>known.json</baseline>";
  private static final String NUMBERED = "context Part\n%s\ninv numbered: id.matches('P-.*')\n";
  private static final String SCHEMA =
      "SCHEMA shop; ENTITY bolt; size : REAL; WHERE WR1: size > 0; END_ENTITY; END_SCHEMA;";
  private static final String STEP =
      """
      ISO-10303-21;
      HEADER;
      FILE_DESCRIPTION((''),'2;1');
      FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','','');
      FILE_SCHEMA(('SHOP'));
      ENDSEC;
      DATA;
      #1=BOLT(-1.);
      ENDSEC;
      END-ISO-10303-21;
      """;
  private static final Map<String, String> VERDICTS = new LinkedHashMap<>();

  @TempDir static Path root;
  private static Outcome build;

  @BeforeAll
  static void build() throws Exception {
    selections();
    rules();
    mistakes();
    module(
        "formats",
        "<formats>text,json, SARIF,junit,html</formats><reportDirectory>out/a</reportDirectory>",
        ONE_ERROR,
        "a.arm",
        BAD);
    module("accepted", BASELINE + "<updateBaseline>true</updateBaseline>", PASSES, "a.arm", BAD);
    Release.write(root.resolve("own.arm"), GOOD);
    String modules =
        VERDICTS.keySet().stream()
            .map("<module>%s</module>"::formatted)
            .collect(Collectors.joining());
    Release.writePom(
        root,
        "pom",
        "<modules>"
            + modules
            + "</modules><build><plugins>"
            + Release.plugin("validate", "")
            + "</plugins></build>");
    build = Release.maven(root, "--threads", "4", "--fail-at-end", "verify").expect(1);
  }

  private static void selections() throws IOException {
    module(
        "defaults",
        "",
        PASSES,
        "a.arm",
        GOOD,
        "target/b.arm",
        BAD,
        ".git/c.arm",
        BAD,
        "d.xmi",
        "<other/>");
    module("any-case", "", ONE_ERROR, "deep/er/A.ARM", BAD);
    module(
        "includes",
        "<includes><include>good/</include></includes>",
        PASSES,
        "good/a.arm",
        GOOD,
        "b.arm",
        BAD);
    module(
        "excludes",
        "<excludes><exclude>**/old-*</exclude></excludes>",
        ONE_ERROR,
        "a.arm",
        BAD,
        "x/old-b.arm",
        BAD);
    module(
        "generated",
        "<includes><include>target/*.arm</include></includes>",
        ONE_ERROR,
        "target/a.arm",
        BAD);
    module("directory", "<directory>data</directory>", ONE_ERROR, "data/a.arm", BAD, "b.arm", BAD);
    module("skip", "<skip>true</skip>", PASSES, "a.arm", BAD);
    module("empty", "", PASSES);
    module("needs-files", "<failIfNoFiles>true</failIfNoFiles>", "No product data");
  }

  private static void rules() throws IOException {
    String warning = NUMBERED.formatted("-- @severity warning");
    module("rules", RULES, ONE_ERROR, "a.arm", GOOD, "ours.ocl", NUMBERED.formatted(""));
    module("warning", RULES, PASSES, "a.arm", GOOD, "ours.ocl", warning);
    module(
        "fail-on",
        RULES + "<failOn>warning</failOn>",
        "0 errors and 1 warning",
        "a.arm",
        GOOD,
        "ours.ocl",
        warning);
    module(
        "ignored",
        "<ignoredRules><rule>missing-*</rule><rule/></ignoredRules>",
        PASSES,
        "a.arm",
        BAD);
    module("misspelt", "<ignoredRules>heder</ignoredRules>", PASSES, "a.arm", GOOD);
    module("no-schema", "", PASSES, "a.stp", STEP);
    module("schema", "<schema>shop.exp</schema>", ONE_ERROR, "a.stp", STEP, "shop.exp", SCHEMA);
    module(
        "schema-path",
        "<schemaPath><dir>lib</dir></schemaPath>",
        ONE_ERROR,
        "a.stp",
        STEP,
        "lib/shop.exp",
        SCHEMA);
    module(
        "encoding",
        RULES + "<encoding>Shift_JIS</encoding>",
        PASSES,
        "ours.ocl",
        "context Part inv named: name = '歯車'");
    Files.writeString(
        root.resolve("encoding/a.arm"), GOOD.replace("Bolt", "歯車"), Charset.forName("Shift_JIS"));
  }

  private static void mistakes() throws IOException {
    module(
        "bad-format",
        "<formats>pdf</formats>",
        "formats: 'pdf' is not one of [text, json",
        "a.arm",
        GOOD);
    module(
        "bad-severity", "<failOn>fatal</failOn>", "failOn: 'fatal' is not one of", "a.arm", GOOD);
    module(
        "bad-encoding",
        "<encoding>UTF-9</encoding>",
        "there is no encoding 'UTF-9'",
        "a.arm",
        GOOD);
    module("bad-folder", "<directory>dta</directory>", "dta: there is no such folder");
    module(
        "bad-rules",
        RULES,
        "ours.ocl:2: ",
        "a.arm",
        GOOD,
        "ours.ocl",
        "\ncontext Prat inv a: true");
    module("no-baseline", BASELINE, "known.json: there is no such baseline", "a.arm", GOOD);
    module(
        "own-baseline",
        "<baseline>target/armature/report.json</baseline>",
        "would replace",
        "a.arm",
        GOOD);
    module(
        "data-as-baseline",
        "<baseline>a.arm</baseline><updateBaseline>true</updateBaseline>",
        "a.arm: the output would replace product data",
        "a.arm",
        GOOD);
    module(
        "schema-as-report",
        "<formats>text</formats><reportDirectory>lib</reportDirectory>",
        "report.txt: the output would replace a schema",
        "lib/report.txt",
        SCHEMA);
    module(
        "unreadable",
        "<includes>*.txt,*.arm</includes>",
        "1 file could not be checked, and " + ONE_ERROR,
        "a.txt",
        "?",
        "b.arm",
        BAD);
  }

  /** The files come as pairs of name and text. */
  private static void module(String name, String configuration, String verdict, String... files)
      throws IOException {
    VERDICTS.put(name, verdict);
    configure(name, configuration);
    for (int i = 0; i < files.length; i += 2) {
      Release.write(root.resolve(name).resolve(files[i]), files[i + 1]);
    }
  }

  private static void configure(String name, String configuration) throws IOException {
    Release.writePom(
        root.resolve(name),
        "pom",
        "<build><plugins>" + Release.plugin("validate", configuration) + "</plugins></build>");
  }

  @TestFactory
  Stream<DynamicTest> eachModuleHasItsVerdict() {
    return VERDICTS.keySet().stream().map(name -> dynamicTest(name, () -> assertVerdict(name)));
  }

  private static void assertVerdict(String module) {
    String verdict = VERDICTS.get(module);
    String line =
        verdict.equals(PASSES)
            ? "\\] " + module + " [ .]+SUCCESS"
            : "on project " + module + ": .*" + Pattern.quote(verdict);
    assertTrue(Pattern.compile(line).matcher(build.output()).find(), line + "\n" + build.output());
  }

  @Test
  void runsInParallelWithoutComplaint() {
    build.neverSays("not marked as thread-safe").neverSays("\tat ").neverSays("internal error");
  }

  @Test
  void warnsOfAnIgnoredIdThatNoRuleHas() {
    build
        .says("ignoredRules: 'heder' matches no rule; did you mean header?")
        .neverSays("'missing-*'");
  }

  @Test
  void aParentLeavesItsModulesFilesToThem() throws IOException {
    String report = Files.readString(root.resolve("target/armature/report.json"));
    assertTrue(report.contains("own.arm"), report);
    assertFalse(report.contains("a.arm"), report);
  }

  @Test
  void writesEachReportThoughTheBuildFails() throws IOException {
    try (Stream<Path> files = Files.list(root.resolve("formats/out/a"))) {
      List<Path> reports = files.sorted().toList();
      assertEquals(
          List.of("report.html", "report.json", "report.sarif", "report.txt", "report.xml"),
          reports.stream().map(report -> report.getFileName().toString()).toList());
      for (Path report : reports) {
        assertTrue(Files.readString(report).contains("missing-attribute"), report.toString());
      }
    }
  }

  @Test
  void aBaselineSetsAsideOnlyWhatItHolds() throws Exception {
    Path project = root.resolve("accepted");
    configure("accepted", BASELINE);
    Release.write(project.resolve("a.arm"), "\n\n" + BAD + BAD.replace("nut", "washer"));
    Release.maven(project, "verify").expect(1).says(ONE_ERROR, "a.arm:4:").neverSays("a.arm:3:");
  }
}
