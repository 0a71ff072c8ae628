package org.armature.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.armature.express.CompiledSchema;
import org.armature.express.SchemaCatalog;
import org.armature.io.ReadRequest;
import org.armature.part21.Part21Format;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.testing.Project;
import org.armature.validation.Finding;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;

/** What reading and checking some Part 21 text gave. */
record Checked(List<Finding> findings, List<UncheckedRule> unchecked) {
  private static final Path HOME = Project.resources("engine").resolveSibling("target/schemas");
  private static final String START =
      "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
          + "FILE_SCHEMA(('TEST'));ENDSEC;DATA;";

  /** Loads a schema twice, so that its code comes from the cache as it does for users. */
  static CompiledSchema compile(Path file) {
    try {
      new SchemaCatalog(List.of(), HOME.resolve("store"), HOME).load(file.toString());
      return new SchemaCatalog(List.of(), HOME.resolve("store"), HOME).load(file.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static CompiledSchema resource(String name) {
    return compile(Project.resources("engine").resolve(name));
  }

  static CompiledSchema schema(String declarations) {
    return schemas("SCHEMA test;\n" + declarations + "\nEND_SCHEMA;\n");
  }

  static CompiledSchema schemas(String text) {
    try {
      Path file = Files.writeString(Files.createTempFile("engine", ".exp"), text);
      try {
        return compile(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The data starts on the first line. */
  static Checked of(CompiledSchema schema, String data) {
    return of(schema, data, Engine.rules(schema)::check, CheckContext.Settings.DEFAULT);
  }

  static Checked of(
      CompiledSchema schema,
      String data,
      Consumer<CheckContext> rules,
      CheckContext.Settings settings) {
    return file(schema, START + data + "\nENDSEC;END-ISO-10303-21;\n", rules, settings);
  }

  static Checked file(
      CompiledSchema schema,
      String text,
      Consumer<CheckContext> rules,
      CheckContext.Settings settings) {
    Findings findings = new Findings();
    ReadRequest request =
        new ReadRequest(
            Path.of("test.stp"),
            null,
            (names, place, found) -> SchemaChoice.of(schema.schema()),
            Files::newInputStream,
            settings);
    try {
      byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
      Population population =
          new Part21Format().read(new ByteArrayInputStream(bytes), request, findings);
      CheckContext check = new CheckContext(population, findings, settings);
      StructuralRules.run(check);
      rules.accept(check);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Checked(findings.sorted(), findings.uncheckedRules());
  }

  static CheckContext.Settings threads(int count) {
    return new CheckContext.Settings(count, rule -> false, () -> false, null);
  }

  /** Each finding as its rule and instance. */
  List<String> verdicts() {
    return findings.stream().map(finding -> finding.rule() + " " + finding.instance()).toList();
  }

  /** Fails unless these are all the findings, in order, and every rule was evaluated. */
  Checked expect(String... verdicts) {
    assertEquals(List.of(verdicts), verdicts(), findings.toString());
    assertEquals(List.of(), unchecked);
    return this;
  }

  /** Like {@link #expect}, for data with faults, which may leave rules undecided. */
  void expectBesideFaults(String... verdicts) {
    assertEquals(List.of(verdicts), verdicts(), findings.toString());
    assertEquals(List.of(), unfinished());
  }

  /** The unchecked rules, but for those that a fault of the data has left undecided. */
  List<UncheckedRule> unfinished() {
    return unchecked.stream().filter(rule -> !rule.reason().equals(Findings.UNDECIDED)).toList();
  }

  Checked expectOnlyUnchecked(String... rules) {
    assertEquals(List.of(), findings);
    assertEquals(List.of(rules), unchecked.stream().map(UncheckedRule::rule).toList());
    return this;
  }
}
