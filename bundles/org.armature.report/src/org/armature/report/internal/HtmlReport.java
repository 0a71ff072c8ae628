package org.armature.report.internal;

import static org.armature.report.internal.Html.element;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.armature.io.PlainText;
import org.armature.report.ReportWriter;
import org.armature.report.RunTotals;
import org.armature.report.ValidationRun;
import org.armature.schema.Phrases;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;

/**
 * One self-contained page. Findings and trees are data in it, of which its script draws only what
 * is asked for, so that the page stays quick however many there are.
 */
public final class HtmlReport {
  private static final int MOST_WITHOUT_SCRIPT = 1000;

  private final ValidationRun run;
  private final RunTotals totals;
  private final Writer out;
  private final boolean check;

  private HtmlReport(ValidationRun run, RunTotals totals, Writer out) {
    this.totals = totals;
    this.run = run;
    this.out = out;
    check = totals.isCheck();
  }

  /** The page starts with an overview of all findings, so it is written last. */
  public static ReportWriter gathering(ValidationRun settings, Writer out) {
    List<FileReport> files = new ArrayList<>();
    return new ReportWriter() {
      @Override
      public void add(FileReport file) {
        files.add(file);
      }

      @Override
      public void finish(RunTotals totals) throws IOException {
        new HtmlReport(settings.with(files, totals.failures(), totals.knownFindings()), totals, out)
            .page();
      }
    };
  }

  private void page() throws IOException {
    String style = Html.resource("report.css") + (check ? Html.resource("check.css") : "");
    String script = Html.resource("report.js") + (check ? Html.resource("check.js") : "");
    String verdict = run.passed() ? "Passed" : "Failed";
    String subject =
        run.files().size() == 1 && run.failures().isEmpty()
            ? run.files().get(0).file()
            : (check ? "Check of " : "Validation of ")
                + Phrases.count(run.files().size() + run.failures().size(), "file");
    Html.begin(verdict, run.passed() ? "good" : "error", subject, style, script, out);
    if (check) {
      checkResults();
    } else {
      out.write("<p id=\"summary\">" + Wording.summary(totals) + "</p>\n");
      endHeader("");
      findings();
    }
    unchecked();
    out.write(
        "<section id=\"structure\"><h2>Product structure</h2><div id=\"trees\"></div></section>\n");
    files();
    out.write("</main>\n<footer>Armature " + PlainText.inMarkup(run.version()) + "</footer>\n");
    for (FileReport file : run.files()) {
      out.write("<script type=\"application/json\">");
      HtmlData.write(run, file, out);
      out.write("</script>\n");
    }
    out.write("<script>" + script + "</script>\n</body>\n</html>\n");
  }

  private void checkResults() throws IOException {
    Verdict verdict = new Verdict(totals);
    boolean tolerates = !verdict.tolerated().isEmpty();
    out.write("<p id=\"summary\">" + PlainText.inMarkup(verdict.headline()) + "</p>\n");
    out.write("<ul id=\"coverage\">\n");
    for (String line : verdict.coverage()) {
      out.write(element("li", line) + "\n");
    }
    out.write(tolerates ? element("li", "Tolerated: " + verdict.toleratedTotal() + ".") : "");
    out.write("</ul>\n");
    endHeader(tolerates ? " <a href=\"#tolerated\">Tolerated</a>" : "");
    new HtmlOverview(run).write(out);
    findings();
    if (tolerates) {
      tolerated(verdict);
    }
  }

  private void endHeader(String furtherLink) throws IOException {
    out.write(
        """
        <nav><a href="#findings">Findings</a>%s <a href="#unchecked">Not checked</a> <a href="#structure">Product structure</a> <a href="#files">Files</a></nav>
        </header>
        <main>
        """
            .formatted(furtherLink));
    failures();
  }

  private void tolerated(Verdict verdict) throws IOException {
    out.write("<section id=\"tolerated\"><h2>Tolerated</h2><details>");
    out.write(element("summary", verdict.toleratedTotal()));
    out.write("<table>\n<tr><th>Rule</th><th>Failures</th><th>Why they do no harm</th></tr>\n");
    for (ToleratedRule rule : verdict.tolerated()) {
      out.write(
          "<tr><td>"
              + element("code", rule.rule())
              + "</td>"
              + element("td", rule.count())
              + element("td", rule.reason())
              + "</tr>\n");
    }
    out.write("</table></details></section>\n");
  }

  private void failures() throws IOException {
    if (!run.failures().isEmpty()) {
      out.write("<section id=\"failures\"><h2>Files that could not be checked</h2><ul>\n");
      for (ValidationRun.Failure failure : run.failures()) {
        out.write(
            "<li>"
                + element("code", failure.file())
                + ": "
                + PlainText.inMarkup(failure.cause())
                + "</li>\n");
      }
      out.write("</ul></section>\n");
    }
  }

  /** CI servers often forbid scripts in the pages that they serve, so a plain list stands by. */
  private void findings() throws IOException {
    out.write(
        """
        <section id="findings"><h2>Findings</h2>
        <div id="filters" hidden>
        <input id="search" type="search" aria-label="Search" placeholder="Search messages, instances and source lines">
        <select id="severity" aria-label="Severity"><option value="">Errors and warnings</option><option value="error">Errors</option><option value="warning">Warnings</option></select>
        <select id="file" aria-label="File"><option value="">All files</option></select>
        <span id="matches" role="status"></span>
        </div>
        <div id="groups"><p>Open this page with scripts allowed to search the findings, and to see their source lines and the product structure.</p><pre>
        """);
    long number = 0;
    for (FileReport file : run.files()) {
      for (Finding finding : file.findings()) {
        if (++number <= MOST_WITHOUT_SCRIPT) {
          out.write(PlainText.inMarkup(Wording.headline(file, finding)) + "\n");
        }
      }
    }
    out.write(
        number > MOST_WITHOUT_SCRIPT ? "and " + (number - MOST_WITHOUT_SCRIPT) + " more" : "");
    out.write("</pre></div></section>\n");
  }

  private void unchecked() throws IOException {
    out.write("<section id=\"unchecked\"><h2>Not checked</h2>\n");
    boolean complete = run.failures().isEmpty();
    if (!complete) {
      out.write(
          "<p><a href=\"#failures\">"
              + Phrases.count(run.failures().size(), "file")
              + "</a> could not be checked at all.</p>\n");
    }
    for (FileReport file : run.files()) {
      if (file.uncheckedInstances() > 0) {
        complete = false;
        openDetails(
            file,
            file.uncheckedInstances()
                + " of "
                + Phrases.count(file.instances(), "instance")
                + ", as no schema at hand defines the entity");
        out.write(
            element("p", String.join(", ", Wording.uncheckedEntities(file))) + "</details>\n");
      }
      if (!file.uncheckedRules().isEmpty()) {
        complete = false;
        openDetails(file, Phrases.count(file.uncheckedRules().size(), "rule"));
        out.write("<ul>\n");
        for (UncheckedRule rule : file.uncheckedRules()) {
          out.write(
              "<li>"
                  + element("code", rule.rule())
                  + ": "
                  + PlainText.inMarkup(rule.reason())
                  + "</li>\n");
        }
        out.write("</ul></details>\n");
      }
    }
    out.write(
        complete
            ? "<p>Every instance was checked, under the schema named below.</p></section>\n"
            : "</section>\n");
  }

  private void openDetails(FileReport file, String summary) throws IOException {
    out.write(
        (run.files().size() == 1 && !check ? "<details open>" : "<details>")
            + "<summary>"
            + element("code", file.file())
            + ": "
            + summary
            + "</summary>");
  }

  private void files() throws IOException {
    out.write(
        "<section id=\"files\"><h2>Files</h2><table>\n<tr><th>File</th><th>Schema</th><th>Instances</th><th>Errors</th><th>Warnings</th></tr>\n");
    for (FileReport file : run.files()) {
      long errors =
          file.findings().stream().filter(finding -> finding.severity() == Severity.ERROR).count();
      String schema =
          file.schema() + (file.schemaFile() == null ? "" : " from " + file.schemaFile());
      for (String note : file.notes()) {
        schema += "; " + note;
      }
      out.write(
          "<tr>"
              + element("td", file.file())
              + element("td", schema)
              + element("td", file.instances())
              + element("td", errors)
              + element("td", file.findings().size() - errors)
              + "</tr>\n");
    }
    for (ValidationRun.Failure failure : run.failures()) {
      out.write(
          "<tr>"
              + element("td", failure.file())
              + "<td colspan=\"4\" class=\"error\">could not be checked</td></tr>\n");
    }
    out.write("</table></section>\n");
  }
}
