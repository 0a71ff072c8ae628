package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.armature.core.Armature;
import org.armature.model.ComplexInstances;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.Schema;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.validation.Finding;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stock EMF opens our XMI, and finds no fault in sound data. */
class StockXmiTest {
  /** The model and the bundles that it requires. None of them reads or writes XMI. */
  private static final List<Class<?>> MODEL =
      List.of(ComplexInstances.class, Schema.class, Finding.class, OclRuleSet.class);

  private static final String PATHS =
      """
      SCHEMA paths;
      ENTITY point; END_ENTITY;
      ENTITY path; title : STRING; points : LIST [2:?] OF point; END_ENTITY;
      ENTITY marked SUBTYPE OF (path); END_ENTITY;
      ENTITY copy SUBTYPE OF (path);
        original : path;
      DERIVE
        SELF\\path.title : STRING := original.title;
        SELF\\path.points : LIST [2:?] OF point := original.points;
      END_ENTITY;
      END_SCHEMA;
      """;

  private static final String DATA =
      """
      ISO-10303-21;
      HEADER;
      FILE_DESCRIPTION((''),'2;1');
      FILE_NAME('','2026-01-15T09:30:00',(''),(''),'','','');
      FILE_SCHEMA(('PATHS'));
      ENDSEC;
      DATA;
      #1=PATH('loop',(#2,#3,#2));
      #2=POINT();
      #3=POINT();
      #4=COPY(*,*,#1);
      %s
      ENDSEC;
      END-ISO-10303-21;
      """;

  @TempDir Path folder;

  @Test
  void theExampleOpensWithTheModelAlone() throws Exception {
    Path xmi = convert(Project.ROOT.resolve("examples/bike-rack.arm"));
    assertTrue(Files.readString(xmi).contains("<exchange:"));
    assertNoErrors(run(MODEL, "arm", xmi));
  }

  @Test
  void aComplexInstanceMayComeFirst() throws Exception {
    String text = "Length_unit & Context_dependent_unit step { name: \"step\", si_unit: false }";
    assertEquals(
        "1 {}", run(MODEL, "arm", convert(Files.writeString(folder.resolve("a.arm"), text))));
  }

  @ParameterizedTest
  @CsvSource({"arm", "mim"})
  void whatTheFirstReleaseWroteOpens(String level) throws Exception {
    assertNoErrors(
        run(MODEL, level, Project.RESOURCES.resolve("stored/version-1/" + level + ".xmi")));
  }

  @Test
  void theOutputOfCompileIsEnoughAndAsksNoValueOfWhatIsDerived() throws Exception {
    Path schema = compilePaths();
    Path xmi = convert(data("#5=COPY(*,*,$);"), "--schema", schema);
    assertEquals(
        "6 {Copy.original=1}",
        run(List.of(), folder.resolve("paths.ecore"), folder.resolve("exchange.ecore"), xmi));
  }

  @Test
  void theModelMakesTheComplexClassesOfACompiledSchema() throws Exception {
    Path schema = compilePaths();
    Path xmi = convert(data("#5=(COPY(#1)MARKED()PATH(*,*));"), "--schema", schema);
    assertEquals("6 {}", run(MODEL, folder.resolve("paths.ecore"), "complex", "arm", xmi));
  }

  @Test
  void loadedObjectsPassTooWhileValidateStillAsksForTheValue() throws Exception {
    Armature armature = Armature.builder().schema(compilePaths().toString()).build();
    List<EObject> objects = armature.load(data("")).getContents();
    assertEquals(4, objects.size());
    for (EObject object : objects) {
      assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(object).getSeverity());
    }
    assertEquals(
        List.of("missing-attribute"),
        armature.validate(armature.load(data("#5=PATH($,(#2,#3));"))).findings().stream()
            .map(Finding::rule)
            .toList());
  }

  @Test
  void aSchemaNamedExchangeKeepsItsFile() throws Exception {
    Path schema = Files.writeString(folder.resolve("e.exp"), "SCHEMA exchange; END_SCHEMA;");
    Cli.run("schema", "compile", schema, "--out", folder).expect(0);
    assertTrue(Files.readString(folder.resolve("exchange.ecore")).contains("schema:exchange"));
    assertTrue(
        Files.readString(folder.resolve("armature-exchange.ecore")).contains("armature:exchange"));
  }

  @ParameterizedTest
  @EnabledIf(Project.HAS_SHARED)
  @CsvSource({
    "as1-oc-214.stp, AP214E3_2010.exp, automotive_design",
    "ap203_example.stp, ap203.exp, config_control_design",
    "Sample_entities.ifc, IFC2X3_TC1.exp, ifc2x3"
  })
  void realFilesPass(String file, String express, String name) throws Exception {
    Path schema = Project.SHARED.resolve("corpus/schemas").resolve(express);
    Cli.run("schema", "compile", schema, "--out", folder).expect(0);
    Path xmi = convert(Project.SHARED.resolve("corpus/files").resolve(file), "--schema", schema);
    assertNoErrors(
        run(
            MODEL,
            folder.resolve(name + ".ecore"),
            folder.resolve("exchange.ecore"),
            "complex",
            xmi));
  }

  private static void assertNoErrors(String printed) {
    assertTrue(printed.matches("\\d+ \\{}"), printed);
  }

  private Path compilePaths() throws Exception {
    Path schema = Files.writeString(folder.resolve("paths.exp"), PATHS);
    Cli.run("schema", "compile", schema, "--out", folder).expect(0);
    return schema;
  }

  private Path data(String more) throws Exception {
    return Files.writeString(folder.resolve("paths.stp"), DATA.formatted(more));
  }

  private Path convert(Path file, Object... options) {
    Path xmi = folder.resolve("data.xmi");
    List<Object> call = new ArrayList<>(List.of("convert", file, xmi));
    call.addAll(Arrays.asList(options));
    Cli.run(call.toArray()).expect(0);
    return xmi;
  }

  /** Runs {@link StockXmiProgram} with the libraries, and only these classes' bundles of ours. */
  private static String run(List<Class<?>> bundles, Object... steps) throws Exception {
    StringJoiner path = new StringJoiner(File.pathSeparator).add(home(StockXmiProgram.class));
    for (Class<?> member : bundles) {
      path.add(home(member));
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                path.add(GeneratedJava.stockClassPath()).toString(),
                StockXmiProgram.class.getName()));
    Arrays.stream(steps).map(String::valueOf).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), printed);
    return printed.strip();
  }

  private static String home(Class<?> member) throws Exception {
    return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
