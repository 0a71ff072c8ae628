package org.armature.ide.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.ide.EditorSettings;
import org.armature.ide.EditorText;
import org.armature.ide.EditorWorkspace;
import org.armature.ide.PlacedFinding;
import org.armature.io.Failures;
import org.armature.io.ReadRequest;
import org.armature.schema.Schema;
import org.armature.schema.data.Span;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;

/** Puts an editor's text through the same pipeline as the command line does a file. */
public record EditorPipeline(
    EditorWorkspace workspace, Pipeline pipeline, EditorSettings.Command part21) {

  /** An empty schema if the right one cannot be loaded, which the findings explain. */
  public Schema schema(List<String> names) {
    try {
      return pipeline.schemas().choose(names, Span.FILE_START, new Findings()).schema();
    } catch (IOException unusable) {
      return new Schema("none", List.of(), Map.of(), List.of());
    }
  }

  public FileReport report(LoadedFile file, Consumer<Path> inputs) throws IOException {
    return part21 == EditorSettings.Command.CHECK && file.format() == FileFormat.PART21
        ? pipeline.check(file, inputs)
        : pipeline.validate(file);
  }

  public List<PlacedFinding> problems(
      EditorText source, BooleanSupplier cancelled, Consumer<Path> inputs) {
    ReadRequest.Opener opener =
        file -> {
          if (file.equals(source.file())) {
            return new ByteArrayInputStream(source.text().getBytes(StandardCharsets.UTF_8));
          }
          inputs.accept(file);
          return workspace.open(file);
        };
    List<Finding> findings;
    try {
      findings =
          PlacedFinding.withRemarks(
              report(pipeline.read(source.file(), opener, pipeline.settings(cancelled)), inputs));
    } catch (IOException | UncheckedIOException refusal) {
      findings = List.of(PlacedFinding.notChecked(Severity.ERROR, Failures.describe(refusal)));
    }
    return PlacedFinding.in(source.text(), findings);
  }
}
