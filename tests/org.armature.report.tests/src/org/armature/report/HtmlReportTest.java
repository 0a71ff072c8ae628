package org.armature.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.armature.io.PlainText;
import org.armature.products.ProductFile;
import org.armature.products.StructureOutline;
import org.armature.testing.CheckRuns;
import org.armature.testing.Products;
import org.armature.testing.Runs;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  @TempDir Path folder;

  @Test
  void aHundredThousandFindingsCanBeSearchedFilteredAndPaged() throws Exception {
    StringBuilder source = new StringBuilder();
    List<Finding> findings = new ArrayList<>();
    for (int line = 1; line < 100_000; line++) {
      source.append("#" + line + "=PRODUCT('P-" + line + "');\n");
      findings.add(
          Runs.finding(
              line % 10 == 0 ? Severity.WARNING : Severity.ERROR,
              "rule" + line % 2,
              "#" + line,
              line,
              1,
              "wrong"));
    }
    ValidationRun run =
        Runs.run(
            source.toString(),
            Runs.file("big.stp", findings),
            Runs.file("cut.arm", List.of(Runs.CUT)));
    List<String> seen =
        Browser.visit(
            Runs.write(ReportFormat.HTML, run),
            """
        note(text('#matches'));
        note(text('.group .count'));
        note(all('.finding').length);
        await click('.group button');
        note(all('.finding').length);
        await enter('#search', "product 'p-77777'");
        note(text('.place') + ' / ' + text('.source') + ' / ' + text('mark'));
        await enter('#search', '');
        await enter('#severity', 'warning');
        note(text('#matches'));
        await enter('#file', 'cut.arm');
        note(text('#groups'));
        await enter('#severity', '');
        note(text('.meaning'));
        note(page().defaultView.getComputedStyle(all('#filters')[0]).position);
        """,
            folder);
    assertEquals(
        List.of(
            "100000 of 100000",
            "1 finding|40000 findings|50000 findings|9999 findings",
            "31",
            "231",
            "big.stp:77777:1 #77777 / #77777=PRODUCT('P-77777'); / #77777",
            "9999 of 100000",
            "No finding matches.",
            "A quantity is above zero.",
            "sticky"),
        seen);
  }

  @Test
  void theProductTreeMarksWhatFailsOnceOpened() throws Exception {
    List<StructureOutline> sections =
        StructureOutline.of(ProductFile.of(Products.gearbox().population()));
    FileReport file = Runs.file("gearbox.stp", List.of(Runs.error("#16", 1, "wrong")));
    ValidationRun run =
        new ValidationRun(
            List.of(file, Runs.file("other.stp", List.of())),
            List.of(),
            Severity.ERROR,
            false,
            "1",
            any -> null,
            Map.of("gearbox.stp", sections, "other.stp", sections),
            0);
    List<String> seen =
        Browser.visit(
            Runs.write(ReportFormat.HTML, run),
            """
        note(all('#trees .leaf').length);
        await click('#trees summary');
        note(text('#trees .leaf:has(.error)'));
        """,
            folder);
    assertEquals(List.of("0", "3 × SH-1 \"Shaft\", version Aerror"), seen);
  }

  @Test
  void aCheckOpensWithItsVerdictAndATableAndKeepsTheRestClosed() throws Exception {
    List<Finding> findings =
        List.of(
            Runs.finding(Severity.WARNING, "topology_item.WR1", "#1", 1, 1, "odd"),
            CheckRuns.OPEN,
            Runs.finding(Severity.ERROR, "units-missing", "#2", 2, 1, "no unit"),
            Runs.finding(Severity.ERROR, "units-missing", "#3", 3, 1, "no unit"));
    List<String> seen =
        Browser.visit(
            Runs.write(ReportFormat.HTML, Runs.run("", CheckRuns.file("wedge.stp", findings))),
            """
        note(text('#summary'));
        note(all('section')[0].id);
        for (const row of all('#overview tr')) note([...row.cells].map(cell => cell.textContent).join('|'));
        note(all('details[open]').length);
        note(text('#tolerated td'));
        await click('.group summary');
        note(text('.group[open] .place'));
        await enter('#search', 'w-1');
        note(text('#matches'));
        """,
            folder);
    assertEquals(
        List.of(
            "Failed with 3 errors and 1 warning: wedge.stp will not arrive as meant.",
            "overview",
            "Part|Units|Topology|Formal and own rules",
            "All|2 errors|1 error|1 warning",
            "W-1 \"Wedge\"|2 errors|1 error|",
            "No particular part|||1 warning",
            "0",
            "point.WR1|12|nothing uses the point|unit.WR2|1|the schema has a flaw",
            "wedge.stp:1:1 #7 in W-1 \"Wedge\"",
            "3 of 4"),
        seen);
  }

  @Test
  void theTableOfManyPartsSaysHowManyItLeavesOut() throws IOException {
    FileReport[] files = new FileReport[25];
    Arrays.setAll(files, i -> CheckRuns.file(i + ".stp", List.of(CheckRuns.OPEN)));
    String page = Runs.write(ReportFormat.HTML, Runs.run("", files));
    assertTrue(page.contains(">25 errors<") && page.contains("counts 5 more parts"), page);
  }

  @Test
  void markupInNamesStaysText() throws Exception {
    List<String> seen =
        Browser.visit(
            Runs.write(ReportFormat.HTML, Runs.everywhere(Runs.HOSTILE)),
            """
        note(all('img').length);
        note(page().title);
        note(text('.message'));
        note(text('#failures code'));
        """,
            folder);
    String plain = PlainText.of(Runs.HOSTILE);
    assertEquals(List.of("0", "Failed: Validation of 2 files - Armature", plain, plain), seen);
  }

  @Test
  void thePageNeedsNoOtherFileAndListsFindingsWithoutScripts() throws IOException {
    String page = Runs.write(ReportFormat.HTML, Runs.mixed());
    assertFalse(Pattern.compile("src=|href=\"[^#]|url\\(|@import").matcher(page).find());
    String withoutScripts = page.substring(0, page.indexOf("<script"));
    for (String expected :
        List.of(
            "cut.arm:3:1: error: quantity must be",
            "CIRCLE (7), PLANE (2)",
            "b.WR1</code>: it ran too long",
            "from ap203.exp",
            "3 known findings")) {
      assertTrue(withoutScripts.contains(expected), expected);
    }
  }
}
