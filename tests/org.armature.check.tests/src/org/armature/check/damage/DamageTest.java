package org.armature.check.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.core.Armature;
import org.armature.testing.Figures;
import org.armature.testing.Golden;
import org.armature.testing.Project;
import org.armature.validation.CheckReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damages sound files in many ways, and checks them with no schema. {@code -Darmature.damage=N}
 * tries each kind on up to N files, and {@code -Darmature.seed} does other damage.
 */
class DamageTest {
  private static final int MOST_FINDINGS = 10;
  private static final int FILES_FOR_EACH_KIND = Integer.getInteger("armature.damage", 4);

  private final Armature armature = Armature.create();
  private final List<String> missed = new ArrayList<>();
  private final List<String> noisy = new ArrayList<>();
  private final Set<String> kindsTried = new HashSet<>();
  private final StringBuilder said = new StringBuilder();
  private int tried;
  private int errors;
  @TempDir Path folder;

  @Test
  void ourOwnFilesAreSound() throws IOException {
    for (Path file : Project.files(Project.resources("check").resolve("sound"), ".stp", ".ifc")) {
      assertEquals(List.of(), armature.check(file).findings(), file.toString());
    }
  }

  @Test
  void aPartsListWithNoGeometryIsSound() throws IOException {
    assertEquals(
        List.of(), armature.check(Project.ROOT.resolve("examples/bike-rack.stp")).findings());
  }

  @Test
  void damageToOurOwnFilesIsCaught() throws IOException {
    damage(Project.files(Project.resources("check").resolve("sound"), ".stp", ".ifc"));
    assertTrue(kindsTried.size() >= 30, kindsTried.toString());
    assertEquals(List.of(), missed);
    if (Long.getLong("armature.seed") == null && Integer.getInteger("armature.damage") == null) {
      Golden.check(Project.resources("check").resolve("damage.findings"), said.toString());
    }
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void nearlyAllDamageToRealFilesIsCaught() throws IOException {
    Path corpus = Project.SHARED.resolve("corpus");
    List<Path> files =
        new ArrayList<>(Project.files(corpus.resolve("files"), ".stp", ".step", ".ifc"));
    // That one is without the files that it refers to.
    files.removeIf(file -> file.endsWith("s1-c5-214.stp"));
    files.addAll(
        Project.files(
            corpus.resolve("assemblies"), "s1-c5-214.stp", "FOOT.stp", "TAIL.stp", "HEAD.stp"));
    damage(files);
    Figures.record(
        "damage",
        "%d kinds of damage, %d cases, %d caught, %d of them as errors; missed: %s"
            .formatted(kindsTried.size(), tried, tried - missed.size(), errors, missed));
    assertEquals(Damage.all().size(), kindsTried.size());
    assertTrue(missed.size() <= 0.05 * tried, missed.toString());
  }

  private void damage(List<Path> files) throws IOException {
    Map<Path, Part21Text> texts = new HashMap<>();
    Map<Path, Set<String>> before = new HashMap<>();
    for (Path file : files) {
      texts.put(file, Part21Text.read(file));
      before.put(file, findings(file, texts.get(file)).keySet());
    }
    for (Damage damage : Damage.all()) {
      Random random = new Random(damage.name().hashCode() + Long.getLong("armature.seed", 0));
      List<Path> order = new ArrayList<>(files);
      Collections.shuffle(order, random);
      int done = 0;
      for (int i = 0; i < order.size() && done < FILES_FOR_EACH_KIND; i++) {
        Path file = order.get(i);
        Part21Text text = texts.get(file).copy();
        try {
          damage.edit().accept(text, random);
        } catch (Part21Text.NotApplicable elsewhere) {
          continue;
        }
        Map<String, Finding> found = findings(file, text);
        found.keySet().removeAll(before.get(file));
        judge(damage, file, found.values());
        done++;
      }
    }
    assertEquals(List.of(), noisy);
  }

  private void judge(Damage damage, Path file, Collection<Finding> found) {
    String name = damage.name() + " in " + file.getFileName();
    List<Finding> apt =
        found.stream().filter(finding -> finding.rule().matches(damage.rules())).toList();
    said.append(name).append('\n');
    found.forEach(finding -> said.append("  ").append(finding).append('\n'));
    tried++;
    kindsTried.add(damage.name());
    errors += apt.stream().anyMatch(finding -> finding.severity() == Severity.ERROR) ? 1 : 0;
    if (apt.isEmpty()) {
      missed.add(name + " " + found.stream().map(Finding::rule).toList());
    }
    if (found.size() > MOST_FINDINGS) {
      noisy.add(name + " " + found.stream().map(Finding::rule).toList());
    }
  }

  /** Checks a text in the place of a file, beside copies of the files that it may refer to. */
  private Map<String, Finding> findings(Path file, Part21Text text) throws IOException {
    boolean refers = !text.all("DOCUMENT_FILE").isEmpty();
    for (Path sibling : refers ? Project.files(file.getParent(), ".stp") : List.<Path>of()) {
      Files.write(folder.resolve(sibling.getFileName()), Files.readAllBytes(sibling));
    }
    Path copy = folder.resolve(file.getFileName());
    text.write(copy);
    CheckReport report = armature.check(copy);
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (CheckReport each :
        Stream.concat(Stream.of(report), report.referencedFiles().stream()).toList()) {
      each.findings()
          .forEach(
              found ->
                  findings.put(
                      each.file() + found.rule() + found.instance() + found.message(), found));
    }
    return findings;
  }
}
