package org.armature.osgi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.armature.core.Armature;
import org.armature.core.Level;
import org.armature.model.arm.products.Part;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API, where each bundle has its own class loader. */
class JavaApiTest {
  private static final String SCHEMA =
      """
      SCHEMA pipes;
      ENTITY item SUPERTYPE OF (pipe ANDOR painted); name : STRING; END_ENTITY;
      ENTITY pipe SUBTYPE OF (item); bore : REAL; WHERE wr1 : is_open(bore); END_ENTITY;
      ENTITY painted SUBTYPE OF (item); colour : STRING; END_ENTITY;
      FUNCTION is_open(size : REAL) : LOGICAL; RETURN (size > 0); END_FUNCTION;
      END_SCHEMA;
      """;

  @TempDir Path folder;

  private static List<String> brokenRules(FileReport report) {
    assertEquals(List.of(), report.uncheckedRules());
    return report.findings().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(Finding::rule)
        .toList();
  }

  @Test
  void loadsChangesAndSaves() throws IOException {
    Armature armature = Armature.create();
    Resource resource = armature.load(Files.writeString(folder.resolve("a.arm"), Samples.BRACKET));
    ((Part) resource.getEObject("bar")).setId("BAR-2");
    assertEquals(List.of(Samples.BROKEN_RULE), brokenRules(armature.validate(resource)));
    armature.save(resource, folder.resolve("b.arm"));
    assertTrue(Files.readString(folder.resolve("b.arm")).contains("\"BAR-2\""));
  }

  @Test
  void aFindingSurvivesEveryFormat() throws IOException {
    Armature armature = Armature.create();
    Path from = Files.writeString(folder.resolve("a.arm"), Samples.BRACKET);
    for (String name : List.of("b.xmi", "c.stpZ", "d.arm")) {
      Path to = folder.resolve(name);
      armature.convert(from, to, name.endsWith(".stpZ") ? Level.MIM : Level.ARM);
      List<String> broken = brokenRules(armature.validate(to));
      assertTrue(broken.contains(Samples.BROKEN_RULE), name + ": " + broken);
      from = to;
    }
  }

  @Test
  void worksWithACompiledSchema() throws IOException {
    Files.writeString(folder.resolve("pipes.exp"), SCHEMA);
    Path text =
        Files.writeString(
            folder.resolve("a.arm"),
            "schema pipes\npipe & painted shut { name: \"shut\", bore: 0.0, colour: \"red\" }\n");
    Armature armature = Armature.builder().schemaPath(folder).build();
    armature.convert(text, folder.resolve("a.stp"));
    assertEquals(
        List.of("pipe.wr1"),
        brokenRules(armature.validate(folder.resolve("a.stp"))).stream()
            .map(rule -> rule.toLowerCase(Locale.ROOT))
            .toList());

    Resource resource = armature.load(text);
    EObject shut = resource.getEObject("shut");
    shut.eSet(shut.eClass().getEStructuralFeature("bore"), 2.5);
    armature.save(resource, folder.resolve("b.xmi"));
    assertEquals(List.of(), brokenRules(armature.validate(folder.resolve("b.xmi"))));
  }
}
