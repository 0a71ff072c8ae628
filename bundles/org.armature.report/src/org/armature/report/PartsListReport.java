package org.armature.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.contents.PartsList;
import org.armature.io.JsonOutput;
import org.armature.io.Table;
import org.armature.schema.Phrases;
import org.jspecify.annotations.Nullable;

/** The output of {@code bom}. */
public final class PartsListReport {
  private static final int DEEPEST_INDENT = 20;

  /** A terminal has no room for the hundreds of properties that some systems export. */
  private static final int MOST_PROPERTIES_IN_TEXT = 6;

  private static final List<String> HEADINGS =
      List.of(
          "Level",
          "Id",
          "Name",
          "Version",
          "Quantity",
          "Unit",
          "Designators",
          "Material",
          "Stock",
          "Length unit",
          "File");

  private final PartsList list;
  private final List<PartsList.Row> rows;
  private final boolean flat;

  public PartsListReport(PartsList list, boolean flat) {
    this.list = list;
    this.flat = flat;
    rows = flat ? list.totals() : list.rows();
  }

  public void writeText(Writer out) throws IOException {
    if (rows.isEmpty()) {
      out.write(list.errors().isEmpty() ? "No parts.\n" : "");
      return;
    }
    List<String> all = propertyNames();
    List<String> shown = all.subList(0, Math.min(all.size(), MOST_PROPERTIES_IN_TEXT));
    Table table = table(shown);
    for (PartsList.Row row : rows) {
      String indent = flat ? "" : "  ".repeat(Math.min(row.level(), DEEPEST_INDENT));
      table.add(
          cells(
              row,
              indent + Objects.toString(row.id(), "") + (row.isListedAbove() ? " (see above)" : ""),
              shown));
    }
    table.writeText(out);
    if (shown.size() < all.size()) {
      out.write(
          "\nThe formats csv and json have "
              + Phrases.count(all.size() - shown.size(), "more property")
              + ".\n");
    }
  }

  public void writeCsv(Writer out) throws IOException {
    List<String> names = propertyNames();
    Table table = table(names);
    rows.forEach(row -> table.add(cells(row, row.id(), names)));
    table.writeCsv(out);
  }

  /** Those that most rows have come first. */
  private List<String> propertyNames() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    rows.forEach(
        row -> row.properties().keySet().forEach(name -> counts.merge(name, -1, Integer::sum)));
    return counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Table table(List<String> properties) {
    Stream<String> further =
        properties.stream()
            .map(
                name ->
                    HEADINGS.stream().anyMatch(name::equalsIgnoreCase)
                        ? name + " (property)"
                        : name);
    return new Table(Stream.concat(HEADINGS.stream(), further).toList());
  }

  private static List<@Nullable Object> cells(
      PartsList.Row row, @Nullable String id, List<String> properties) {
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.<@Nullable Object>asList(
                row.level(),
                id,
                row.name(),
                row.version(),
                row.quantity(),
                row.unit(),
                String.join(", ", row.referenceDesignators()),
                row.material(),
                row.stock(),
                row.lengthUnit(),
                row.file()));
    Map<String, String> values = row.properties();
    properties.forEach(name -> cells.add(values.get(name)));
    return cells;
  }

  public void writeJson(Writer out) throws IOException {
    JsonOutput json = JsonOutput.indented(out);
    json.beginObject().name("rows").beginArray();
    for (PartsList.Row row : rows) {
      json.beginLine();
      json.name("level")
          .value(row.level())
          .name("id")
          .value(row.id())
          .name("name")
          .value(row.name());
      json.name("version")
          .value(row.version())
          .name("quantity")
          .value(row.quantity())
          .name("unit")
          .value(row.unit());
      json.strings("referenceDesignators", row.referenceDesignators());
      json.name("material").value(row.material()).name("stock").value(row.stock());
      json.name("lengthUnit").value(row.lengthUnit()).name("file").value(row.file());
      json.name("instance").value(row.instance()).name("assembly").value(row.isAssembly());
      json.name("listedAbove").value(row.isListedAbove()).name("properties").beginObject();
      for (Map.Entry<String, String> property : row.properties().entrySet()) {
        json.name(property.getKey()).value(property.getValue());
      }
      json.endObject();
      json.endLine();
    }
    json.endArray();
    json.strings("errors", list.errors());
    json.strings("notes", list.notes());
    json.endObject();
    json.finish();
  }
}
