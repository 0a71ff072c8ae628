package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.armature.core.Armature;
import org.armature.testing.Project;
import org.armature.validation.FileReport;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Deleting an instance that others refer to gives no finding but the dangling references, and a
 * rule of the schema that fails no longer is listed as unchecked.
 */
class DeletedInstanceTest {
  private static final Pattern STATEMENT =
      Pattern.compile("(?m)^\\s*(#\\d+)\\s*=\\s*(\\(?\\s*\\w+)(?:[^';]++|'[^']*+')*+;");
  private static final long LARGEST = 60_000;
  private static final int TRIES_FOR_A_REAL_FILE = 6;
  private static final Path JUDGED = Project.resources("check").resolve("judgement");

  @TempDir Path folder;

  static List<Path> ownFiles() {
    List<Path> files = new ArrayList<>(List.of(Project.ROOT.resolve("examples/bike-rack.stp")));
    files.addAll(Project.files(JUDGED, ".stp"));
    files.add(Project.RESOURCES.resolve("faults/whole-cascade.stp"));
    return files;
  }

  static List<Path> realFiles() {
    return Project.files(Project.SHARED.resolve("corpus/files"), ".stp", ".step", ".ifc").stream()
        .filter(file -> file.toFile().length() < LARGEST)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("ownFiles")
  void holdsForEachEntityOfOurFiles(Path file) throws IOException {
    Armature armature =
        Armature.builder()
            .schemaPath(JUDGED)
            .schemaPath(Project.RESOURCES.resolve("faults/schemas"))
            .build();
    tryDeleting(armature, file, Integer.MAX_VALUE);
  }

  @ParameterizedTest
  @MethodSource("realFiles")
  @EnabledIf(Project.HAS_SHARED)
  void holdsForRealFiles(Path file) throws IOException {
    tryDeleting(Corpus.ARMATURE, file, TRIES_FOR_A_REAL_FILE);
  }

  private static final class Corpus {
    static final Armature ARMATURE =
        Armature.builder().schemaPath(Project.SHARED.resolve("corpus/schemas")).build();
  }

  private void tryDeleting(Armature armature, Path file, int tries) throws IOException {
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    Set<Verdict> before = verdicts(armature.validate(file));
    List<MatchResult> victims = oneOfEachEntity(text, new Random(1));
    assertFalse(victims.isEmpty());
    for (MatchResult victim : victims.subList(0, Math.min(tries, victims.size()))) {
      Path damaged =
          Files.writeString(
              folder.resolve(file.getFileName()),
              text.substring(0, victim.start()) + text.substring(victim.end()),
              StandardCharsets.ISO_8859_1);
      FileReport report = armature.validate(damaged);
      Set<Verdict> added = verdicts(report);
      added.removeAll(before);
      assertEquals(
          Set.of("unresolved-reference"),
          added.stream().map(Verdict::rule).collect(Collectors.toSet()),
          victim.group());
      Set<Verdict> hidden = new HashSet<>(before);
      hidden.removeAll(verdicts(report));
      hidden.removeIf(
          gone -> victim.group(1).equals(gone.instance()) || !gone.rule().contains("."));
      report
          .uncheckedRules()
          .forEach(open -> hidden.removeIf(gone -> gone.rule().equals(open.rule())));
      assertEquals(Set.of(), hidden, victim.group());
    }
  }

  /** Points would otherwise crowd out the rest. */
  private static List<MatchResult> oneOfEachEntity(String text, Random random) {
    List<MatchResult> statements = new ArrayList<>(STATEMENT.matcher(text).results().toList());
    Set<String> used = new HashSet<>();
    for (MatchResult statement : statements) {
      String values = text.substring(statement.end(2), statement.end()).replaceAll("'[^']*'", "");
      Pattern.compile("#\\d+").matcher(values).results().forEach(name -> used.add(name.group()));
    }
    Collections.shuffle(statements, random);
    Set<String> entities = new HashSet<>();
    statements.removeIf(each -> !used.contains(each.group(1)) || !entities.add(each.group(2)));
    Collections.shuffle(statements, random);
    return statements;
  }

  private record Verdict(String rule, String instance) {}

  private static Set<Verdict> verdicts(FileReport report) {
    return report.findings().stream()
        .map(finding -> new Verdict(finding.rule(), finding.instance()))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
