package org.armature.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.armature.io.PlainText;
import org.armature.report.ValidationRun;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** The table that counts the findings of {@code check}: a row for a part, a column for an area. */
final class HtmlOverview {
  private static final int MOST_PARTS = 20;

  /** An area's name starts the ids of its rules. */
  private enum Area {
    UNITS("Units"),
    ASSEMBLY("Assembly"),
    SHAPE("Shape"),
    TOPOLOGY("Topology"),
    GEOMETRY("Geometry"),
    MESH("Meshes"),
    PROPERTIES("Properties"),
    EXTERNAL("External references"),
    PMI("PMI"),
    IFC("IFC"),
    OTHER("Formal and own rules");

    private final String title;
    private final String prefix = Names.lower(name()) + "-";

    Area(String title) {
      this.title = title;
    }

    static Area of(String rule) {
      for (Area area : values()) {
        if (rule.startsWith(area.prefix)) {
          return area;
        }
      }
      return OTHER;
    }
  }

  /** Unrelated files may use one name for different parts. */
  private record Part(String file, @Nullable String name) {}

  private static final class Counts {
    private final Map<Severity, Map<Area, Integer>> counts = new EnumMap<>(Severity.class);

    void add(Severity severity, Area area) {
      counts
          .computeIfAbsent(severity, key -> new EnumMap<>(Area.class))
          .merge(area, 1, Integer::sum);
    }

    int of(Severity severity, Area area) {
      return counts.getOrDefault(severity, Map.of()).getOrDefault(area, 0);
    }

    int of(Severity severity) {
      return counts.getOrDefault(severity, Map.of()).values().stream().reduce(0, Integer::sum);
    }
  }

  private final Set<Area> areas = EnumSet.noneOf(Area.class);
  private final Counts total = new Counts();
  private final Map<Part, Counts> parts = new LinkedHashMap<>();
  private final boolean severalFiles;

  HtmlOverview(ValidationRun run) {
    severalFiles = run.files().size() > 1;
    for (FileReport file : run.files()) {
      for (Finding finding : file.findings()) {
        Area area = Area.of(finding.rule());
        areas.add(area);
        total.add(finding.severity(), area);
        parts
            .computeIfAbsent(
                new Part(file.file(), CheckFacts.part(file, finding)), part -> new Counts())
            .add(finding.severity(), area);
      }
    }
  }

  /** Writes nothing if there is no finding. */
  void write(Writer out) throws IOException {
    if (parts.isEmpty()) {
      return;
    }
    List<Map.Entry<Part, Counts>> rows = new ArrayList<>(parts.entrySet());
    rows.sort(
        Map.Entry.comparingByValue(
            Comparator.<Counts>comparingInt(counts -> -counts.of(Severity.ERROR))
                .thenComparingInt(counts -> -counts.of(Severity.WARNING))));
    out.write("<section id=\"overview\"><h2>By area and part</h2><table>\n<tr><th>Part</th>");
    for (Area area : areas) {
      out.write("<th>" + area.title + "</th>");
    }
    out.write("</tr>\n");
    if (rows.size() > 1) {
      out.write(row("All", total));
    }
    for (Map.Entry<Part, Counts> row : rows.subList(0, Math.min(rows.size(), MOST_PARTS))) {
      out.write(row(label(row.getKey()), row.getValue()));
    }
    out.write("</table>");
    if (rows.size() > MOST_PARTS) {
      String more = Phrases.count(rows.size() - MOST_PARTS, "more part");
      out.write("<p>The first row also counts " + more + ". The findings name them all.</p>");
    }
    out.write("</section>\n");
  }

  private String label(Part part) {
    String name = part.name();
    return (name == null ? "<i>No particular part</i>" : PlainText.inMarkup(name))
        + (severalFiles
            ? " <span class=\"place\">" + PlainText.inMarkup(part.file()) + "</span>"
            : "");
  }

  private String row(String label, Counts counts) {
    StringBuilder row = new StringBuilder("<tr><td>" + label + "</td>");
    for (Area area : areas) {
      StringJoiner cell = new StringJoiner("<br>", "<td>", "</td>");
      for (Severity severity : Severity.values()) {
        int count = counts.of(severity, area);
        if (count > 0) {
          cell.add(
              "<span class=\"%s\">%s</span>"
                  .formatted(severity, Phrases.count(count, severity.toString())));
        }
      }
      row.append(cell);
    }
    return row + "</tr>\n";
  }
}
