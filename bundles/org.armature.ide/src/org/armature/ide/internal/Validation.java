package org.armature.ide.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.armature.express.internal.SchemaCatalog;
import org.armature.model.internal.BundledSchemas;
import org.armature.part21.internal.Part21Format;
import org.armature.schema.internal.Schema;
import org.armature.schema.internal.data.Population;
import org.armature.schema.internal.data.SchemaChoice;
import org.armature.schema.internal.data.Span;
import org.armature.text.internal.ArmFormat;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.internal.Check;
import org.armature.validation.internal.Findings;
import org.armature.validation.internal.StructuralRule;
import org.armature.validation.internal.io.Format;
import org.armature.validation.internal.io.ReadRequest;
import org.armature.validation.internal.structure.StructureCheck;

/** Validates an editor's text, and finds the schema under which that happens. */
public final class Validation {
  private final Workspace workspace;
  private final SchemaCatalog catalog;

  Validation(Workspace workspace) {
    this.workspace = workspace;
    catalog = new SchemaCatalog(workspace.schemaPath());
  }

  SchemaCatalog catalog() {
    return catalog;
  }

  public Schema schema(List<String> names) {
    return names.size() == 1 && names.get(0).equalsIgnoreCase("arm") ? BundledSchemas.arm() : BundledSchemas.mim();
  }

  public List<Finding> findings(Source source, BooleanSupplier cancelled) {
    Findings findings = new Findings();
    Check.Settings settings = new Check.Settings(1, rule -> false, cancelled, null);
    Format format = source.file().toString().endsWith(".arm") ? new ArmFormat() : new Part21Format();
    try {
      ReadRequest request = new ReadRequest(source.file(), null, (names, place, found) -> SchemaChoice.of(schema(names)), this::open, settings);
      Population population = format.read(bytes(source.text()), request, findings);
      Check check = new Check(population, findings, settings);
      StructureCheck.run(check);
      (population.schema() == BundledSchemas.arm() ? BundledSchemas.armRules() : BundledSchemas.mimRules()).check(check);
    } catch (IOException refused) {
      findings.at(Span.FILE_START, Severity.ERROR, StructuralRule.SYNTAX, null, String.valueOf(refused.getMessage()));
    }
    return findings.sorted();
  }

  private InputStream open(Path file) throws IOException {
    String text = workspace.unsavedText(file.toAbsolutePath().normalize());
    return text == null ? Files.newInputStream(file) : bytes(text);
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
