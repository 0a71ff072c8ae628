package org.armature.core.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.armature.contents.Differences;
import org.armature.contents.PartsList;
import org.armature.model.bundled.BundledSchemas;
import org.armature.products.Contents;
import org.armature.products.ProductFile;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.validation.rules.Parallel;

/** Lists the parts of files, and compares files, following their references. */
public final class ContentJobs {
  /** What git gives for the missing side of a file that was added or deleted. */
  private static final Path NOTHING = Path.of("/dev/null");

  private final Pipeline pipeline;

  public ContentJobs(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  public PartsList partsList(LoadedFile file) throws IOException {
    return Contents.partsList(file.file(), file.products(), this::load);
  }

  /**
   * Reads the two files at once.
   *
   * @param read hears of each when it has been read, from any thread
   */
  public Differences diff(Path old, Path now, Consumer<LoadedFile> read) throws IOException {
    List<Path> paths = List.of(old, now);
    AtomicReferenceArray<Contents.Revision> revisions = new AtomicReferenceArray<>(paths.size());
    try {
      Parallel.forEach(
          paths.size(),
          pipeline.options().threads(),
          i -> revisions.set(i, revision(paths.get(i), read)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return revisions.get(0).changesTo(revisions.get(1));
  }

  private Contents.Revision revision(Path path, Consumer<LoadedFile> read) {
    try {
      if (path.equals(NOTHING)) {
        Population empty = new Population(SchemaChoice.of(BundledSchemas.arm()), new Envelope());
        return new Contents.Revision(path, ProductFile.of(empty), this::load);
      }
      LoadedFile file = pipeline.read(path);
      read.accept(file);
      return new Contents.Revision(path, file.products(), this::load);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ProductFile load(Path file) throws IOException {
    return pipeline.read(file).products();
  }
}
