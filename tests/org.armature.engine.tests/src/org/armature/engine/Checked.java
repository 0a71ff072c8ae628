package org.armature.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.express.CompiledSchema;
import org.armature.express.ExpressCompiler;
import org.armature.express.internal.codec.ProgramCodec;
import org.armature.io.ReadRequest;
import org.armature.part21.Part21Format;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.testing.Project;
import org.armature.validation.Finding;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.StructureCheck;

/** What reading and checking some Part 21 text gave. */
record Checked(List<Finding> findings, List<UncheckedRule> unchecked) {
  private static final String START =
      "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
          + "FILE_SCHEMA(('TEST'));ENDSEC;DATA;";

  /** Compiles a schema, whose code takes the way through bytes as it does from the cache. */
  static CompiledSchema compile(Path file) {
    try {
      ExpressCompiler.Result result = new ExpressCompiler(List.of()).compile(List.of(file));
      assertEquals(false, result.hasErrors(), result.problems().toString());
      CompiledSchema made = result.schemas().get(0);
      byte[] bytes = ProgramCodec.encode(made.program(), made.schema());
      return new CompiledSchema(made.schema(), ProgramCodec.decode(bytes, made.schema()), file);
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
    return of(schema, data, Engine.rules(schema), CheckContext.Settings.DEFAULT);
  }

  static Checked of(
      CompiledSchema schema, String data, RuleSet rules, CheckContext.Settings settings) {
    return file(schema, START + data + "\nENDSEC;END-ISO-10303-21;\n", rules, settings);
  }

  static Checked file(
      CompiledSchema schema, String text, RuleSet rules, CheckContext.Settings settings) {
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
      StructureCheck.run(check);
      rules.check(check);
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

  Checked expectOnlyUnchecked(String... rules) {
    assertEquals(List.of(), findings);
    assertEquals(List.of(rules), unchecked.stream().map(UncheckedRule::rule).toList());
    return this;
  }
}
