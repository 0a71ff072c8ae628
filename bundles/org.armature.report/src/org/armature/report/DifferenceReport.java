package org.armature.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.armature.contents.Differences;
import org.armature.io.JsonOutput;
import org.armature.io.PlainText;
import org.armature.report.internal.Html;
import org.armature.schema.Names;
import org.armature.schema.Phrases;

/** The output of {@code diff}. */
public final class DifferenceReport {
  private final Differences differences;
  private final List<Differences.Change> changes;
  private final String title;

  public DifferenceReport(Differences differences, Path old, Path now) {
    this.differences = differences;
    changes = differences.changes();
    title = old + " → " + now;
  }

  public boolean hasChanges() {
    return !changes.isEmpty();
  }

  private static String word(Enum<?> constant) {
    return Names.lower(constant.name());
  }

  /** As with {@code diff}, no change gives no output. */
  public void writeText(Writer out) throws IOException {
    for (Differences.Change change : changes) {
      String line =
          "%s: %s %s: %s"
              .formatted(
                  change.product(), word(change.subject()), word(change.kind()), change.message());
      out.write(PlainText.of(line) + "\n");
    }
  }

  public void writeJson(Writer out) throws IOException {
    JsonOutput json = JsonOutput.indented(out);
    json.beginObject().name("changes").beginArray();
    for (Differences.Change change : changes) {
      json.beginLine();
      json.name("kind").value(word(change.kind())).name("subject").value(word(change.subject()));
      json.name("product").value(change.product()).name("assembly").value(change.assembly());
      json.name("old").value(change.oldValue()).name("new").value(change.newValue());
      json.name("message").value(change.message());
      json.endLine();
    }
    json.endArray();
    json.strings("errors", differences.errors());
    json.strings("notes", differences.notes());
    json.endObject();
    json.finish();
  }

  public void writeHtml(Writer out) throws IOException {
    boolean sound = differences.errors().isEmpty();
    String verdict =
        !sound
            ? "Incomplete"
            : hasChanges() ? Phrases.count(changes.size(), "change") : "No change";
    String style =
        Html.resource("report.css")
            + "th:nth-child(n), td:nth-child(n) { text-align: left; vertical-align: top; white-space: normal; }\ntd:nth-child(-n+3) { overflow-wrap: break-word; }\n";
    Html.begin(
        verdict, !sound ? "error" : hasChanges() ? "warning" : "good", title, style, "", out);
    out.write("</header>\n<main>\n");
    list("What could not be read", differences.errors(), out);
    if (hasChanges()) {
      out.write(
          "<h2>Changes</h2><table>\n<tr><th>Part</th><th>Subject</th><th>Change</th><th>Details</th></tr>\n");
      for (Differences.Change change : changes) {
        String mood =
            switch (change.kind()) {
              case ADDED -> "good";
              case REMOVED -> "error";
              case CHANGED -> "warning";
            };
        out.write(
            "<tr>%s%s<td><span class=\"badge %s\">%s</span></td>%s</tr>\n"
                .formatted(
                    Html.element("td", change.product()),
                    Html.element("td", word(change.subject())),
                    mood,
                    word(change.kind()),
                    Html.element("td", change.message())));
      }
      out.write("</table>\n");
    }
    list("Notes", differences.notes(), out);
    out.write("</main>\n</body>\n</html>\n");
  }

  private static void list(String heading, List<String> sentences, Writer out) throws IOException {
    if (!sentences.isEmpty()) {
      out.write(Html.element("h2", heading) + "<ul>\n");
      for (String sentence : sentences) {
        out.write(Html.element("li", sentence) + "\n");
      }
      out.write("</ul>\n");
    }
  }
}
