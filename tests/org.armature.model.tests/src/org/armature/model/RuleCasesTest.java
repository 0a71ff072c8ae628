package org.armature.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.armature.core.Armature;
import org.armature.core.Level;
import org.armature.model.bundled.BundledSchemas;
import org.armature.ocl.OclRuleSet;
import org.armature.testing.Golden;
import org.armature.testing.Project;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each case in resources/rules gives exactly its {@code .findings}, in every format and through
 * EMF.
 */
class RuleCasesTest {
  private static final Path FOLDER = Project.RULE_CASES;
  private static final Armature ARMATURE = Armature.create();

  @TempDir Path scratch;

  static List<Path> cases() {
    return Project.files(FOLDER, ".arm").stream().map(FOLDER::relativize).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void armText(Path name) throws IOException {
    FileReport report = ARMATURE.validate(FOLDER.resolve(name));
    Golden.check(
        FOLDER.resolve(name.toString().replace(".arm", ".findings")),
        report.findings().stream().map(finding -> finding + "\n").collect(Collectors.joining()));
    assertEquals(List.of(), report.uncheckedRules());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void part21(Path name) throws IOException {
    Path file = scratch.resolve("case.stp");
    ARMATURE.convert(FOLDER.resolve(name), file, name.startsWith("mim") ? Level.MIM : Level.ARM);
    assertEquals(
        verdicts(ARMATURE.validate(FOLDER.resolve(name))), verdicts(ARMATURE.validate(file)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void xmi(Path name) throws IOException {
    Path file = scratch.resolve("case.xmi");
    ARMATURE.convert(FOLDER.resolve(name), file);
    FileReport expected = ARMATURE.validate(FOLDER.resolve(name));
    FileReport actual = ARMATURE.validate(file);
    assertEquals(verdicts(expected), verdicts(actual));
    assertEquals(
        expected.findings().stream().map(Finding::instance).toList(),
        actual.findings().stream().map(Finding::instance).toList());
  }

  /** The structure cases are left out, since typed objects cannot hold their wrong values. */
  static List<Path> casesForObjects() {
    return cases().stream().filter(name -> !name.startsWith("structure")).toList();
  }

  @ParameterizedTest
  @MethodSource("casesForObjects")
  void diagnostician(Path name) throws IOException {
    List<String> found = new ArrayList<>();
    Resource resource = ARMATURE.load(FOLDER.resolve(name));
    EcoreUtil.resolveAll(resource);
    for (EObject object : resource.getContents()) {
      for (Diagnostic diagnostic : Diagnostician.INSTANCE.validate(object).getChildren()) {
        Finding finding = (Finding) diagnostic.getData().get(diagnostic.getData().size() - 1);
        found.add(finding.severity() + " " + finding.rule());
      }
    }
    assertEquals(
        verdicts(ARMATURE.validate(FOLDER.resolve(name))), found.stream().sorted().toList());
  }

  @Test
  void everyRuleFailsInSomeCase() throws IOException {
    Set<String> neverFailed = new TreeSet<>();
    for (OclRuleSet rules : List.of(BundledSchemas.armRules(), BundledSchemas.mimRules())) {
      rules.rules().forEach(rule -> neverFailed.add(rule.id()));
    }
    for (Path name : cases()) {
      ARMATURE
          .validate(FOLDER.resolve(name))
          .findings()
          .forEach(finding -> neverFailed.remove(finding.rule()));
    }
    // These two only repeat that a unit's name is required; see values/nameless-units.
    assertEquals(Set.of("Context_dependent_unit.WR1", "Conversion_based_unit.WR1"), neverFailed);
  }

  private static List<String> verdicts(FileReport report) {
    return report.findings().stream()
        .filter(finding -> !finding.rule().equals("unknown-schema"))
        .map(finding -> finding.severity() + " " + finding.rule())
        .sorted()
        .toList();
  }
}
