package org.armature.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.armature.io.PlainText;
import org.armature.report.ValidationRun;
import org.armature.schema.Phrases;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.UncheckedRule;

/** JUnit XML, which CI servers show: a suite for each file, and a case for each finding. */
public final class JunitReport {
  private static final int MOST_OF_ONE_RULE = 100;

  private JunitReport() {}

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

  private record Suite(String file, List<Case> cases) {}

  public static void write(ValidationRun run, Writer out) throws IOException {
    String command = CheckFacts.isCheck(run) ? "check" : "validate";
    List<Suite> suites = new ArrayList<>();
    for (FileReport file : run.files()) {
      suites.add(new Suite(file.file(), cases(run, file, command)));
    }
    for (ValidationRun.Failure failure : run.failures()) {
      Case unread =
          new Case(
              command,
              Outcome.ERROR,
              "not checked",
              failure.cause(),
              List.of(failure.file() + ": " + failure.cause()));
      suites.add(new Suite(failure.file(), List.of(unread)));
    }
    if (run.knownFindings() > 0) {
      String known =
          Phrases.count(run.knownFindings(), "known finding") + " set aside by the baseline";
      suites.add(new Suite("baseline", List.of(skipped("known findings", known))));
    }
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write(
        "<testsuites name=\"Armature\""
            + counts(suites.stream().flatMap(suite -> suite.cases().stream()).toList())
            + ">\n");
    for (Suite suite : suites) {
      out.write("  <testsuite" + attribute("name", suite.file()) + counts(suite.cases()) + ">\n");
      for (Case each : suite.cases()) {
        write(each, suite.file(), out);
      }
      out.write("  </testsuite>\n");
    }
    out.write("</testsuites>\n");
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

  private static String counts(List<Case> cases) {
    Function<Outcome, Long> count =
        outcome -> cases.stream().filter(each -> each.outcome() == outcome).count();
    return attribute("tests", cases.size())
        + attribute("failures", count.apply(Outcome.FAILURE))
        + attribute("errors", count.apply(Outcome.ERROR))
        + attribute("skipped", count.apply(Outcome.SKIPPED));
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + PlainText.inMarkup(value.toString()) + "\"";
  }
}
