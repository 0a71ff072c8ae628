package org.armature.core.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.armature.core.Armature;
import org.armature.model.internal.BundledSchemas;
import org.armature.report.internal.ProductStructure;
import org.armature.report.internal.Run;
import org.armature.schema.internal.Names;
import org.armature.validation.FileReport;
import org.armature.validation.Severity;
import org.armature.validation.internal.Check;
import org.armature.validation.internal.Parallel;
import org.armature.validation.internal.ocl.RulesException;
import org.jspecify.annotations.Nullable;

/**
 * Validates many files at once. One that fails does not stop the rest, and the order is the
 * caller's.
 */
public final class Batch {
  /** Hears of the work, from any thread. */
  public interface Progress {
    void started(Path file, int finished, int total);
  }

  private final Pipeline pipeline;
  private final Check.Settings settings;

  public Batch(Pipeline pipeline, Check.Settings settings) {
    this.pipeline = pipeline;
    this.settings = settings;
  }

  public Run validate(List<Path> files, Severity failOn, boolean colour, Progress progress)
      throws IOException {
    pipeline.verifyOptions();
    Object[] outcomes = new Object[files.size()];
    AtomicInteger finished = new AtomicInteger();
    Check.Settings each =
        files.size() < 2 * settings.threads()
            ? settings
            : new Check.Settings(1, settings.ignored(), settings.cancelled(), settings.timings());
    try {
      Parallel.forEach(
          files.size(),
          settings.threads(),
          i -> {
            progress.started(files.get(i), finished.get(), files.size());
            outcomes[i] = validate(files.get(i), each);
            finished.incrementAndGet();
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    List<FileReport> reports = new ArrayList<>();
    List<Run.Failure> failures = new ArrayList<>();
    for (int i = 0; i < outcomes.length; i++) {
      // Its neighbours may have taken the memory, so a file gets a second try alone.
      Object outcome =
          outcomes[i] instanceof OutOfMemoryError && files.size() > 1
              ? validate(files.get(i), settings)
              : outcomes[i];
      if (outcome instanceof FileReport report) {
        reports.add(report);
      } else {
        failures.add(
            new Run.Failure(files.get(i).toString(), Failures.describe((Throwable) outcome)));
      }
    }
    return new Run(
        reports,
        failures,
        failOn,
        colour,
        Armature.version(),
        file -> InputFiles.text(Path.of(file.file()), pipeline.options().encoding()),
        this::structure);
  }

  /**
   * Eclipse OCL is slow to start. If STEP files are among those that a short-lived program is about
   * to validate, this starts it on another thread meanwhile.
   */
  public static void anticipate(List<String> files) {
    for (String file : files) {
      String name = Names.lower(file);
      if (name.endsWith(".stp") || name.endsWith(".step") || name.endsWith(".stpz")) {
        Parallel.inBackground(
            () ->
                BundledSchemas.armRules()
                    .prepare(
                        "Product_version",
                        "Product_view_definition",
                        "Representation",
                        "Geometric_coordinate_space",
                        "Axis_placement",
                        "Assembly_component_relationship",
                        "Product_occurrence_definition_relationship"));
        return;
      }
    }
  }

  /** Gives the report, or else what went wrong. */
  private Object validate(Path file, Check.Settings effort) {
    try {
      return pipeline.check(pipeline.read(file, InputFiles::open, effort));
    } catch (CancellationException e) {
      throw e;
    } catch (RulesException mistake) {
      // It is no fault of this file, and would be the same for every other.
      throw new UncheckedIOException(mistake);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return e;
    }
  }

  private @Nullable ProductStructure structure(FileReport report) {
    Path file = Path.of(report.file());
    try {
      return Files.isRegularFile(file) ? ProductStructure.of(pipeline.read(file).armLevel()) : null;
    } catch (IOException changedMeanwhile) {
      return null;
    }
  }
}
