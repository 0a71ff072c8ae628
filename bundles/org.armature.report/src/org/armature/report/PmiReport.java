package org.armature.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armature.contents.Pmi;
import org.armature.io.JsonOutput;
import org.armature.io.Table;
import org.armature.schema.Phrases;
import org.jspecify.annotations.Nullable;

/** The output of {@code pmi}. */
public final class PmiReport {
  private static final int MOST_FACES_IN_TEXT = 4;

  private final Pmi pmi;

  public PmiReport(Pmi pmi) {
    this.pmi = pmi;
  }

  private List<Pmi.Annotation> all() {
    return Stream.of(pmi.datums(), pmi.dimensions(), pmi.tolerances())
        .<Pmi.Annotation>flatMap(List::stream)
        .toList();
  }

  /** The sentence on the annotations that are only pictures; null if there is none. */
  public @Nullable String pictures() {
    int count = pmi.pictureOnly();
    return count == 0
        ? null
        : Phrases.count(count, "annotation")
            + (count == 1 ? " is only a picture" : " are only pictures")
            + ", which no program can read.";
  }

  public void writeText(Writer out) throws IOException {
    boolean manyParts = all().stream().map(Pmi.Annotation::part).distinct().count() > 1;
    section("Datum", pmi.datums(), datum -> null, manyParts, out);
    section("Dimension", pmi.dimensions(), Pmi.Dimension::unit, manyParts, out);
    section("Tolerance", pmi.tolerances(), Pmi.Tolerance::unit, manyParts, out);
    out.write(
        "%s, %s and %s.\n"
            .formatted(
                Phrases.count(pmi.datums().size(), "datum"),
                Phrases.count(pmi.dimensions().size(), "dimension"),
                Phrases.count(pmi.tolerances().size(), "tolerance")));
    out.write(pictures() == null ? "" : pictures() + "\n");
  }

  private static <T extends Pmi.Annotation> void section(
      String title,
      List<T> annotations,
      Function<T, @Nullable String> unit,
      boolean manyParts,
      Writer out)
      throws IOException {
    Table table = new Table(List.of(title, "Unit", "Instance", "Part", "Applies to"));
    for (T each : annotations) {
      String faces =
          each.faces().isEmpty() ? "" : " (" + Phrases.some(each.faces(), MOST_FACES_IN_TEXT) + ")";
      table.add(
          Arrays.<@Nullable Object>asList(
              each.text(),
              unit.apply(each),
              each.instance(),
              manyParts ? each.part() : null,
              each.appliesTo() + faces));
    }
    if (!annotations.isEmpty()) {
      table.writeText(out);
      out.write("\n");
    }
  }

  public void writeCsv(Writer out) throws IOException {
    Table table =
        new Table(
            List.of(
                "Type",
                "Instance",
                "Part",
                "Kind",
                "Text",
                "Applies to",
                "Faces",
                "Value",
                "Lower limit",
                "Upper limit",
                "Unit",
                "Datums"));
    pmi.datums()
        .forEach(each -> table.add(cells("datum", each, null, null, null, null, each.label())));
    pmi.dimensions()
        .forEach(
            each ->
                table.add(
                    cells(
                        "dimension",
                        each,
                        decimal(each.nominal()),
                        decimal(each.lowerLimit()),
                        decimal(each.upperLimit()),
                        each.unit(),
                        null)));
    pmi.tolerances()
        .forEach(
            each ->
                table.add(
                    cells(
                        "tolerance",
                        each,
                        decimal(each.magnitude()),
                        null,
                        null,
                        each.unit(),
                        String.join(" | ", each.datums()))));
    table.writeCsv(out);
  }

  private static @Nullable BigDecimal decimal(@Nullable Double number) {
    return number == null ? null : BigDecimal.valueOf(number).stripTrailingZeros();
  }

  private static List<@Nullable Object> cells(
      String type, Pmi.Annotation annotation, @Nullable Object... further) {
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.<@Nullable Object>asList(
                type,
                annotation.instance(),
                annotation.part(),
                annotation.kind(),
                annotation.text(),
                annotation.appliesTo(),
                String.join(" ", annotation.faces())));
    Collections.addAll(cells, further);
    return cells;
  }

  public void writeJson(Writer out) throws IOException {
    JsonOutput json = JsonOutput.indented(out);
    json.beginObject().name("datums").beginArray();
    for (Pmi.Datum datum : pmi.datums()) {
      begin(datum, json).name("label").value(datum.label());
      end(datum, json);
    }
    json.endArray().name("dimensions").beginArray();
    for (Pmi.Dimension dimension : pmi.dimensions()) {
      begin(dimension, json).name("nominal").value(dimension.nominal());
      json.name("lowerLimit")
          .value(dimension.lowerLimit())
          .name("upperLimit")
          .value(dimension.upperLimit());
      json.name("unit").value(dimension.unit());
      end(dimension, json);
    }
    json.endArray().name("tolerances").beginArray();
    for (Pmi.Tolerance tolerance : pmi.tolerances()) {
      begin(tolerance, json)
          .name("magnitude")
          .value(tolerance.magnitude())
          .name("unit")
          .value(tolerance.unit());
      json.strings("datums", tolerance.datums());
      end(tolerance, json);
    }
    json.endArray().name("pictureOnly").value(pmi.pictureOnly());
    json.strings("notes", pmi.notes());
    json.endObject();
    json.finish();
  }

  private static JsonOutput begin(Pmi.Annotation annotation, JsonOutput json) throws IOException {
    json.beginLine();
    json.name("instance").value(annotation.instance()).name("kind").value(annotation.kind());
    json.name("text").value(annotation.text());
    return json;
  }

  private static void end(Pmi.Annotation annotation, JsonOutput json) throws IOException {
    json.name("part").value(annotation.part()).name("appliesTo").value(annotation.appliesTo());
    json.strings("faces", annotation.faces());
    json.endLine();
  }
}
