package org.armature.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.contents.Pmi;
import org.armature.core.Armature;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code pmi}, and the same in the API. */
class PmiTest {
  private static final Path STAND = Project.resources("check").resolve("sound/stand.stp");

  /** What a drawing adds in words or pictures, and the files do not hold as data. */
  private static final Pattern DRAWN_ONLY =
      Pattern.compile("^\\d+X | \\((Origin|Oriented)\\)| / (A ↔|SWITCH|2 COPLANAR).*");

  @Test
  void annotationsAreShownWithTheirFaces() {
    assertEquals(
        """
        Datum  Instance  Applies to
        A      #545      1 planar face (#224)

        Dimension      Unit  Instance  Applies to
        ∅10 +0.2/-0.1  mm    #555      1 cylindrical face (#208)

        Tolerance     Unit  Instance  Applies to
        ⏊ | 0.05 | A  mm    #552      1 cylindrical face (#208)
        ▱ | 0.1       mm    #554      1 planar face (#224)

        1 datum, 1 dimension and 2 tolerances.
        """,
        Cli.run("pmi", STAND).expect(0).out());
  }

  @Test
  void closeLimitsOfALargeSizeStayApart(@TempDir Path folder) throws IOException {
    String text = Files.readString(Project.ROOT.resolve("examples/hinge.arm"));
    Path file =
        Files.writeString(
            folder.resolve("large.arm"),
            text.replace("length_measure(6.0)", "length_measure(1250.125)"));
    String out = Cli.run("pmi", file).expect(0).out();
    assertTrue(out.contains("∅1250.125 "), out);
  }

  @Test
  void jsonHasTheFixedMembers() {
    JsonObject json =
        Runs.json(
            Cli.run("pmi", Project.ROOT.resolve("examples/hinge.arm"), "--format", "json")
                .expect(0)
                .out());
    assertEquals("[\"a\", \"A\"]", members(json, "datums", "instance", "label"));
    assertEquals("[\"diameter\", \"∅6 +0.1/0\"]", members(json, "dimensions", "kind", "text"));
    assertEquals(
        "[\"position\", 0.2, \"mm\", [\"A\"], \"⊕ | ∅0.2 Ⓜ | A\"]",
        members(json, "tolerances", "kind", "magnitude", "unit", "datums", "text"));
  }

  private static String members(JsonObject json, String list, String... names) {
    return Stream.of(names)
        .map(json.getAsJsonArray(list).get(0).getAsJsonObject()::get)
        .toList()
        .toString();
  }

  @ParameterizedTest
  @CsvSource({"nist_ctc_01, ap242-e1, 4", "nist_ctc_03, ap242-e2, 1", "nist_ftc_11, ap242-e2, 0"})
  @EnabledIf(Project.HAS_SHARED)
  void itAgreesWithNist(String model, String edition, int withoutValue) throws IOException {
    List<String> expected =
        Files.readAllLines(Project.SHARED.resolve("corpus/nist-expected-pmi.tsv")).stream()
            .filter(line -> line.startsWith(model))
            .map(line -> DRAWN_ONLY.matcher(line.split("\t")[2]).replaceAll(""))
            .map(
                text ->
                    text.replaceAll("∅(\\S+)/(\\d\\S+)", "∅$2 - $1")
                        .replaceAll("\\((.*)\\) \\(Arc Length\\)", "(⌒$1)"))
            .map(text -> text.replace("(M)", "Ⓜ").replace("(F)", "Ⓕ"))
            .map(PmiTest::plain)
            .sorted()
            .toList();
    Pmi pmi =
        Armature.create()
            .pmi(Project.SHARED.resolve("corpus/files/" + model + "_asme1_" + edition + ".stp"));
    Map<Boolean, List<Pmi.Annotation>> byValue =
        Stream.of(pmi.datums(), pmi.dimensions(), pmi.tolerances())
            .<Pmi.Annotation>flatMap(List::stream)
            .collect(Collectors.partitioningBy(each -> each.text().endsWith("(no value)")));
    assertEquals(
        expected, byValue.get(false).stream().map(each -> plain(each.text())).sorted().toList());
    assertEquals(withoutValue, byValue.get(true).size());
  }

  /** Without spaces, and without the zeros that a file's number format adds or drops. */
  private static String plain(String text) {
    return Pattern.compile("\\d*\\.\\d+")
        .matcher(text)
        .replaceAll(number -> new BigDecimal(number.group()).stripTrailingZeros().toPlainString())
        .replace(" ", "")
        .toLowerCase(Locale.ROOT);
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void picturesAreCounted() throws IOException {
    Pmi pmi =
        Armature.create().pmi(Project.SHARED.resolve("corpus/files/nist_ctc_05_asme1_ap203.stp"));
    assertEquals(List.of(), pmi.tolerances());
    assertEquals(22, pmi.pictureOnly());
  }
}
