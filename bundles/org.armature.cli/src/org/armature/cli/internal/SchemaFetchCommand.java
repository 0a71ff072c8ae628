package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.armature.cli.Main;
import org.armature.core.pipeline.Version;
import org.armature.express.FetchProgress;
import org.armature.express.PublishedSchema;
import org.armature.express.SchemaCatalog;
import org.armature.io.Failures;
import org.armature.io.PlainText;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fetch", description = "Downloads schemas from their publishers, and adds them.")
final class SchemaFetchCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME",
      arity = "1..*",
      completionCandidates = KnownNames.class,
      description = "Any of ${COMPLETION-CANDIDATES}.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "URL_OR_DIR",
      description = "A mirror or a folder to take them from, instead of the publishers.")
  private @Nullable String from;

  /** For the help and for completion. */
  static final class KnownNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return PublishedSchema.ALL.stream().map(PublishedSchema::name).iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    if (from != null && from.isBlank()) {
      throw new InputException("--from needs a mirror's address or a folder");
    }
    Set<PublishedSchema> wanted = new LinkedHashSet<>();
    for (String name : names) {
      wanted.add(PublishedSchema.named(name));
    }
    SchemaCatalog catalog = new SchemaCatalog(List.of());
    int status = Main.PASSED;
    for (PublishedSchema schema : wanted) {
      try {
        Path copy = fetch(schema, catalog);
        String proof = schema.sha256().isEmpty() ? "it compiles" : "its SHA-256 is right";
        out().println(PlainText.of("added " + schema.title() + " (" + proof + "): " + copy));
        out().flush();
      } catch (InputException failure) {
        Failures.describe(failure)
            .lines()
            .forEach(line -> err().println("armature: " + PlainText.of(line)));
        status = Main.NOT_DONE;
      }
    }
    return status;
  }

  private Path fetch(PublishedSchema schema, SchemaCatalog catalog) throws IOException {
    try (ProgressLine line = new ProgressLine(err())) {
      return catalog.fetch(schema, from, "armature/" + Version.CURRENT, new Shown(schema, line));
    }
  }

  /** A terminal has a running count. A log has a line for each source, and one now and then. */
  private final class Shown implements FetchProgress {
    private static final long LOGGED_BYTES = 50L << 20;

    private final PublishedSchema schema;
    private final ProgressLine line;
    private long logged;

    Shown(PublishedSchema schema, ProgressLine line) {
      this.schema = schema;
      this.line = line;
    }

    @Override
    public void started(String source) {
      line.show(schema.title());
      line.print("fetching " + schema.title() + " from " + PlainText.of(source));
    }

    @Override
    public void received(long bytes, long total) {
      String state =
          schema.title()
              + ": "
              + megabytes(bytes)
              + (total < 0 ? "" : " of " + megabytes(total))
              + " MB";
      line.show(state);
      if (!Terminal.wantsProgress() && (bytes == total || bytes - logged >= LOGGED_BYTES)) {
        logged = bytes;
        line.print(state);
      }
    }

    private static String megabytes(long bytes) {
      return String.format(Locale.ROOT, "%.1f", bytes / (double) (1 << 20));
    }
  }
}
