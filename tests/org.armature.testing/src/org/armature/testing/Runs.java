package org.armature.testing;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armature.products.StructureOutline;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.DefaultFileReport;

/** Makes runs to report on. */
public final class Runs {
  /** Markup of each format, terminal codes, direction marks and half of a surrogate pair. */
  public static final String HOSTILE =
      "</script><img src=x onerror=\"document.title='hit'\">]]>&amp;[a](b){0}\033[2J\u009b\u202e\u2066\ud800 \uffff\1\r\nZoë\\中😀";

  public static final String SOURCE =
      """
      import "two-views.arm"

      Make_from_relationship cut {
        relating_view: bracket_design
      }
      """;

  public static final Finding CUT =
      new Finding(
          Severity.ERROR,
          "Make_from_relationship.WR2",
          "cut",
          null,
          3,
          1,
          26,
          "quantity must be greater than zero, but is -1.2 kg",
          List.of(
              new Finding.Evidence("quantity.value_component", "any_number_value(-1.2)", null, 6),
              new Finding.Evidence(
                  "quantity.unit", "kg", Path.of("two-views.arm").toAbsolutePath().toString(), 9)));

  private Runs() {}

  public static Finding finding(
      Severity severity, String rule, String instance, int line, int column, String message) {
    return new Finding(severity, rule, instance, null, line, column, 0, message, List.of());
  }

  public static Finding error(String instance, int line, String message) {
    return finding(Severity.ERROR, "syntax", instance, line, 1, message);
  }

  public static FileReport file(String path, List<Finding> findings) {
    return new DefaultFileReport(
        path,
        "arm",
        null,
        14,
        Map.of(),
        List.of(),
        findings,
        Map.of(CUT.rule(), "A quantity is above zero."));
  }

  public static ValidationRun run(String source, FileReport... files) {
    return new ValidationRun(
        List.of(files),
        List.of(),
        Severity.ERROR,
        false,
        "1.2.3",
        file -> new StringReader(source),
        Map.of(),
        0);
  }

  /** An error, a warning, things left unchecked, an unreadable file and a baseline. */
  public static ValidationRun mixed() {
    Finding warning =
        finding(Severity.WARNING, "unknown-schema", null, 1, 8, "the schema is not at hand");
    FileReport partial =
        new DefaultFileReport(
            "parts/a b.stp",
            "config_control_design",
            "ap203.exp",
            40,
            Map.of("PLANE", 2, "CIRCLE", 7),
            List.of(
                new UncheckedRule("a.WR1", "it ran too long"),
                new UncheckedRule("b.WR1", "it ran too long")),
            List.of(warning),
            Map.of());
    return new ValidationRun(
        List.of(file("cut.arm", List.of(CUT)), partial),
        List.of(new ValidationRun.Failure("gone.stp", "gone.stp: no such file")),
        Severity.ERROR,
        false,
        "1.2.3",
        file -> new StringReader(SOURCE),
        Map.of(),
        3);
  }

  /** The text in every place where a user's can stand. */
  public static ValidationRun everywhere(String text) {
    Finding finding =
        new Finding(
            Severity.ERROR,
            text,
            text,
            text,
            1,
            2,
            3,
            text,
            List.of(new Finding.Evidence(text, text, text, 1)));
    FileReport file =
        new DefaultFileReport(
            text,
            text,
            text,
            1,
            Map.of(text, 1),
            List.of(new UncheckedRule(text, text)),
            List.of(finding),
            Map.of(text, text));
    return new ValidationRun(
        List.of(file),
        List.of(new ValidationRun.Failure(text, text)),
        Severity.ERROR,
        false,
        "1",
        report -> new StringReader(text),
        Map.of(text, List.<StructureOutline>of()),
        0);
  }

  public static String write(ReportFormat format, ValidationRun run) throws IOException {
    StringWriter out = new StringWriter();
    format.write(run, out);
    return out.toString();
  }

  public static JsonObject json(String text) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    return JsonParser.parseReader(reader).getAsJsonObject();
  }
}
