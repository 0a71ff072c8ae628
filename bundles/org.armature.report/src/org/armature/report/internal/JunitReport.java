package org.armature.report.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.armature.io.PlainText;
import org.armature.report.ReportWriter;
import org.armature.report.RunTotals;
import org.armature.report.ValidationRun;
import org.armature.schema.Phrases;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.UncheckedRule;

/** JUnit XML, which CI servers show: a suite for each file, and a case for each finding. */
public final class JunitReport implements ReportWriter {
  public static final int MOST_OF_ONE_RULE = 100;

  private final ValidationRun settings;
  private final Writer out;
  private final long[] totals = new long[Outcome.values().length];

  /** The report starts with its totals, so the suites wait in this file. */
  private final SeekableByteChannel spool;

  private final Writer suites;

  /** The element that tells how a case ended. A warning that does not fail the run is output. */
  private enum Outcome {
    FAILURE("failure"),
    ERROR("error"),
    SKIPPED("skipped"),
    OUTPUT("system-out");

    private final String element;

    Outcome(String element) {
      this.element = element;
    }
  }

  private record Case(
      String name, Outcome outcome, String type, String message, List<String> lines) {}

  public JunitReport(ValidationRun settings, Writer out) throws IOException {
    this.settings = settings;
    this.out = out;
    try {
      spool =
          Files.newByteChannel(
              Files.createTempFile("armature-junit", ".xml"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new InputException(
          "JUnit XML needs a temporary file, and none can be made in "
              + System.getProperty("java.io.tmpdir"));
    }
    suites =
        new BufferedWriter(
            new OutputStreamWriter(Channels.newOutputStream(spool), StandardCharsets.UTF_8));
  }

  @Override
  public void add(FileReport file) throws IOException {
    suite(file.file(), cases(settings, file, file instanceof CheckReport ? "check" : "validate"));
  }

  @Override
  public void finish(RunTotals run) throws IOException {
    for (ValidationRun.Failure failure : run.failures()) {
      List<String> lines = List.of(failure.file() + ": " + failure.cause());
      suite(
          failure.file(),
          List.of(
              new Case(
                  run.isCheck() ? "check" : "validate",
                  Outcome.ERROR,
                  "not checked",
                  failure.cause(),
                  lines)));
    }
    if (run.knownFindings() > 0) {
      String known =
          Phrases.count(run.knownFindings(), "known finding") + " set aside by the baseline";
      suite("baseline", List.of(skipped("known findings", known)));
    }
    suites.flush();
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<testsuites name=\"Armature\"" + counts(totals) + ">\n");
    Channels.newReader(spool.position(0), StandardCharsets.UTF_8).transferTo(out);
    out.write("</testsuites>\n");
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private void suite(String file, List<Case> cases) throws IOException {
    long[] own = new long[totals.length];
    for (Case each : cases) {
      own[each.outcome().ordinal()]++;
      totals[each.outcome().ordinal()]++;
    }
    suites.write("  <testsuite" + attribute("name", file) + counts(own) + ">\n");
    for (Case each : cases) {
      write(each, file, suites);
    }
    suites.write("  </testsuite>\n");
  }

  private static List<Case> cases(ValidationRun run, FileReport file, String command) {
    List<Case> cases = new ArrayList<>();
    ShownFindings selection = ShownFindings.of(file.findings(), MOST_OF_ONE_RULE);
    Map<Finding, Excerpt> excerpts = Excerpt.of(selection.shown(), file, run.sources());
    Map<String, Integer> uses = new HashMap<>();
    for (Finding finding : selection.shown()) {
      Outcome outcome =
          finding.severity().compareTo(run.failOn()) <= 0 ? Outcome.FAILURE : Outcome.OUTPUT;
      List<String> lines = new ArrayList<>(List.of(Wording.headline(file, finding)));
      lines.addAll(TextReport.details(file, finding, excerpts.get(finding), Function.identity()));
      String leftOut = selection.noteAfter(finding);
      if (leftOut != null) {
        lines.add(leftOut);
      }
      // Servers follow a case by its name, and merge cases that share one.
      String name =
          finding.rule()
              + (finding.instance() != null
                  ? " on " + finding.instance()
                  : " at line " + finding.line());
      int use = uses.merge(name, 1, Integer::sum);
      cases.add(
          new Case(
              use == 1 ? name : name + " (" + use + ")",
              outcome,
              finding.rule(),
              finding.message(),
              lines));
    }
    if (!file.fails(run.failOn())) {
      String checked =
          Phrases.count(file.instances(), "instance")
              + ", schema "
              + file.schema()
              + (file.schemaFile() == null ? "" : " from " + file.schemaFile());
      cases.add(new Case(command, Outcome.OUTPUT, "", "", List.of(checked)));
    }
    if (!file.notes().isEmpty()) {
      cases.add(new Case("notes", Outcome.OUTPUT, "", "", file.notes()));
    }
    List<String> tolerated = CheckFacts.tolerated(file).stream().map(Wording::tolerated).toList();
    if (!tolerated.isEmpty()) {
      cases.add(new Case("tolerated failures", Outcome.OUTPUT, "", "", tolerated));
    }
    if (file.uncheckedInstances() > 0) {
      cases.add(skipped("instances of unknown entities", Wording.uncheckedInstances(file)));
    }
    for (UncheckedRule rule : file.uncheckedRules()) {
      cases.add(skipped(rule.rule(), rule.reason()));
    }
    return cases;
  }

  private static Case skipped(String name, String reason) {
    return new Case(name, Outcome.SKIPPED, "", reason, List.of());
  }

  private static void write(Case each, String file, Writer out) throws IOException {
    out.write(
        "    <testcase"
            + attribute("classname", className(file))
            + attribute("name", each.name())
            + ">\n");
    out.write("      <" + each.outcome().element);
    if (each.outcome() != Outcome.OUTPUT) {
      out.write(attribute("message", each.message()));
      out.write(each.type().isEmpty() ? "" : attribute("type", each.type()));
    }
    out.write(
        ">" + each.lines().stream().map(PlainText::inMarkup).collect(Collectors.joining("\n")));
    out.write("</" + each.outcome().element + ">\n    </testcase>\n");
  }

  /**
   * Jenkins shows what stands before the last dot as the package, and the rest as the class. So the
   * whole path is the package, and the file's name without its ending is the class.
   */
  private static String className(String file) {
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    int ending = name.lastIndexOf('.');
    return file + "." + (ending > 0 ? name.substring(0, ending) : name).replace('.', '_');
  }

  private static String counts(long[] byOutcome) {
    return attribute("tests", LongStream.of(byOutcome).sum())
        + attribute("failures", byOutcome[Outcome.FAILURE.ordinal()])
        + attribute("errors", byOutcome[Outcome.ERROR.ordinal()])
        + attribute("skipped", byOutcome[Outcome.SKIPPED.ordinal()]);
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + PlainText.inMarkup(value.toString()) + "\"";
  }
}
