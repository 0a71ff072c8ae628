package org.armature.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.io.DataFormat;
import org.armature.io.DecodedText;
import org.armature.io.ReadRequest;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.validation.Finding;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;

/** A file as the reader has read it. */
record Arm(Population population, Findings found) {
  static final ReadRequest.SchemaChooser BUNDLED =
      (names, place, findings) -> {
        String name = names.isEmpty() ? "" : names.get(0).split("\\{")[0].strip();
        if (name.equalsIgnoreCase("arm")) {
          return SchemaChoice.of(BundledSchemas.arm());
        }
        return name.equalsIgnoreCase("mim")
            ? new SchemaChoice(BundledSchemas.mim(), name, false)
            : new SchemaChoice(BundledSchemas.mimCore(), name, true);
      };

  static Arm read(String text) throws IOException {
    return read(new ArmFormat(), Path.of("test.arm"), text.getBytes(UTF_8), BUNDLED);
  }

  static Arm read(Path file) throws IOException {
    return read(new ArmFormat(), file, Files.readAllBytes(file), BUNDLED);
  }

  static Arm read(DataFormat format, Path file, byte[] bytes, ReadRequest.SchemaChooser schemas)
      throws IOException {
    Findings findings = new Findings();
    ReadRequest request =
        new ReadRequest(file, null, schemas, Files::newInputStream, CheckContext.Settings.DEFAULT);
    return new Arm(format.read(new ByteArrayInputStream(bytes), request, findings), findings);
  }

  static String write(DataFormat format, Population population) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(population, out);
    return out.toString(UTF_8);
  }

  /** Null if the text has syntax errors. */
  static String format(String text) throws IOException {
    return ArmFormatting.format(
        Path.of("test.arm"), DecodedText.of(text.getBytes(UTF_8), null), new Findings());
  }

  String written() throws IOException {
    return write(new ArmFormat(), population);
  }

  /** With the structural checks' findings too. */
  Arm checked() {
    StructuralRules.run(new CheckContext(population, found, CheckContext.Settings.DEFAULT));
    return this;
  }

  List<String> findings() {
    return found.sorted().stream().map(Finding::toString).toList();
  }

  Instance get(String name) {
    return population.instances().stream()
        .filter(each -> name.equals(each.name()))
        .findFirst()
        .orElseThrow();
  }
}
