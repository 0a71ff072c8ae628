package org.armature.ide.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.express.SchemaCatalog;
import org.armature.io.Failures;
import org.armature.io.ReadRequest;
import org.armature.schema.Schema;
import org.armature.schema.data.Span;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;

/** Puts an editor's text through the same pipeline as the command line does a file. */
public final class Validation {
  /** The rule of the one finding on a text that the command line would refuse. */
  private static final String NOT_CHECKED = "not-checked";

  private final Workspace workspace;
  private final Pipeline pipeline;

  Validation(Workspace workspace, Options options) {
    this.workspace = workspace;
    pipeline = new Pipeline(options);
  }

  SchemaCatalog catalog() {
    try {
      return pipeline.catalog();
    } catch (InputException missingFolder) {
      return new SchemaCatalog(List.of());
    }
  }

  /** An empty schema if the right one cannot be loaded, which the findings explain. */
  public Schema schema(List<String> names) {
    try {
      return pipeline.schemas().choose(names, Span.FILE_START, new Findings()).schema();
    } catch (IOException unusable) {
      return new Schema("none", List.of(), Map.of(), List.of());
    }
  }

  public List<Finding> findings(Source source, BooleanSupplier cancelled) {
    ReadRequest.Opener opener =
        file -> file.equals(source.file()) ? bytes(source.text()) : open(file);
    try {
      return pipeline
          .check(pipeline.read(source.file(), opener, pipeline.settings(cancelled)))
          .findings();
    } catch (IOException | UncheckedIOException refusal) {
      return List.of(
          new Finding(
              Severity.ERROR,
              NOT_CHECKED,
              null,
              null,
              1,
              1,
              0,
              Failures.describe(refusal),
              List.of()));
    }
  }

  private InputStream open(Path file) throws IOException {
    String text = workspace.unsavedText(file.toAbsolutePath().normalize());
    return text == null ? Files.newInputStream(file) : bytes(text);
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
