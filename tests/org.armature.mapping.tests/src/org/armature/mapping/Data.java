package org.armature.mapping;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.DataFormat;
import org.armature.part21.Part21Format;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.testing.Populations;
import org.armature.testing.Project;
import org.armature.text.ArmFormat;
import org.armature.validation.Finding;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;

/** Reads, writes and describes populations for the mapping's tests, all in memory. */
final class Data {
  static final Pipeline BUNDLED = new Pipeline(Options.DEFAULT);

  /**
   * What the Part 21 snippets build on: a context, and two parts with a version and a view each.
   */
  private static final String TWO_PARTS =
      """
      #1=APPLICATION_CONTEXT('mechanical design');
      #2=PRODUCT_CONTEXT('',#1,'mechanical');
      #3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
      #10=PRODUCT('FRAME-1','Frame',$,(#2));
      #11=PRODUCT_DEFINITION_FORMATION('A',$,#10);
      #12=PRODUCT_DEFINITION('design',$,#11,#3);
      #20=PRODUCT('BAR-1','Bar',$,(#2));
      #21=PRODUCT_DEFINITION_FORMATION('A',$,#20);
      #22=PRODUCT_DEFINITION('design',$,#21,#3);
      """;

  private Data() {}

  static Pipeline under(String schemaFile) {
    return new Pipeline(
        Options.DEFAULT.withSchemas(
            Project.SHARED.resolve("corpus/schemas").resolve(schemaFile).toString(), List.of()));
  }

  static LoadedFile step(String instances) throws IOException {
    String text =
        """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('','2026-01-15T09:30:00',(''),(''),'','','');
        FILE_SCHEMA(('A_SCHEMA_THAT_IS_NOT_AT_HAND'));
        ENDSEC;
        DATA;
        """
            + TWO_PARTS
            + instances
            + "ENDSEC;\nEND-ISO-10303-21;\n";
    return read(BUNDLED, "test.stp", text);
  }

  static LoadedFile arm(String text) throws IOException {
    return read(BUNDLED, "test.arm", text);
  }

  static LoadedFile read(Pipeline pipeline, String name, String text) throws IOException {
    LoadedFile loaded =
        pipeline.read(
            Path.of(name),
            file -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
            pipeline.settings(() -> false));
    loaded.structureChecked();
    return loaded;
  }

  static String part21(Population population) throws IOException {
    return write(new Part21Format(), population);
  }

  static String text(Population population) throws IOException {
    return write(new ArmFormat(), population);
  }

  /** Takes MIM data through Part 21 text and back to the ARM. */
  static MappingResult back(MappingResult mim) throws IOException {
    return MimToArm.convert(read(BUNDLED, "test.stp", part21(mim.population())).population());
  }

  static List<String> structuralFindings(Population population) {
    Findings findings = new Findings();
    StructuralRules.run(new CheckContext(population, findings, CheckContext.Settings.DEFAULT));
    return findings.sorted().stream().map(Finding::toString).toList();
  }

  /** The rule and instance of each finding, but for the warning that the schema is not at hand. */
  static List<String> findings(LoadedFile loaded) throws IOException {
    return BUNDLED.validate(loaded).findings().stream()
        .filter(finding -> !finding.rule().equals("unknown-schema"))
        .map(finding -> finding.rule() + " " + finding.instance())
        .toList();
  }

  static Instance numbered(Population population, long number) {
    return population.instances().stream()
        .filter(instance -> instance.number() == number)
        .findFirst()
        .orElseThrow();
  }

  static long count(Population population, String entity) {
    return population.instancesOf(population.schema().entity(entity)).size();
  }

  /**
   * Every instance with all its values, whatever the order. What has no label is spelled out where
   * it is used.
   */
  static List<String> content(Population population) {
    return population.instances().stream()
        .map(instance -> instance.label() + " " + spelled(instance))
        .sorted()
        .toList();
  }

  private static String spelled(Instance instance) {
    return instance.type() + " " + spelled(instance.values());
  }

  /** As in EXPRESS, 2 and 2.0 are one number. */
  private static String spelled(Object value) {
    if (value instanceof Instance target) {
      return target.label() != null ? "@" + target.label() : spelled(target);
    } else if (Values.isAggregate(value)) {
      return Values.elements(value).stream().map(Data::spelled).toList().toString();
    } else if (value instanceof Values.Typed typed) {
      return typed.type() + "(" + spelled(typed.value()) + ")";
    }
    return Populations.exact(Values.key(value));
  }

  private static String write(DataFormat format, Population population) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(population, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
