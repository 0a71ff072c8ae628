package org.armature.core.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.armature.core.Armature;
import org.armature.io.Failures;
import org.armature.io.InputFiles;
import org.armature.model.bundled.BundledSchemas;
import org.armature.products.ProductStructure;
import org.armature.products.StructureOutline;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Parallel;
import org.armature.validation.rules.RulesException;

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
  private final CheckContext.Settings settings;
  private final boolean keepsStructures;
  private final Map<String, List<StructureOutline>> structures = new ConcurrentHashMap<>();

  /**
   * @param formats those in which the run will be reported
   */
  public Batch(
      Pipeline pipeline, CheckContext.Settings settings, Collection<ReportFormat> formats) {
    keepsStructures = formats.contains(ReportFormat.HTML);
    this.pipeline = pipeline;
    this.settings = settings;
  }

  public ValidationRun validate(
      List<Path> files, Severity failOn, boolean colour, Progress progress) throws IOException {
    pipeline.verifyOptions();
    Object[] outcomes = new Object[files.size()];
    AtomicInteger finished = new AtomicInteger();
    CheckContext.Settings each =
        files.size() < 2 * settings.threads()
            ? settings
            : new CheckContext.Settings(
                1, settings.ignored(), settings.cancelled(), settings.timings());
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
    List<ValidationRun.Failure> failures = new ArrayList<>();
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
            new ValidationRun.Failure(
                files.get(i).toString(), Failures.describe((Throwable) outcome)));
      }
    }
    return new ValidationRun(
        reports,
        failures,
        failOn,
        colour,
        Armature.version(),
        file -> InputFiles.text(Path.of(file.file()), pipeline.options().encoding()),
        structures,
        0);
  }

  /**
   * Eclipse OCL is slow to start. If a short-lived program is about to validate files that need it,
   * this starts it on another thread meanwhile.
   */
  public static void anticipate(List<String> files) {
    for (String file : files) {
      if (FileFormat.mayUseModules(file)) {
        Parallel.inBackground(() -> BundledSchemas.armRules().prepare());
        return;
      }
    }
  }

  /** Gives the report, or else what went wrong. */
  private Object validate(Path file, CheckContext.Settings effort) {
    try {
      LoadedFile loaded = pipeline.read(file, InputFiles::open, effort);
      FileReport report = pipeline.check(loaded);
      if (keepsStructures) {
        structures.put(report.file(), StructureOutline.of(ProductStructure.of(loaded.armLevel())));
      }
      return report;
    } catch (CancellationException e) {
      throw e;
    } catch (RulesException mistake) {
      // It is no fault of this file, and would be the same for every other.
      throw new UncheckedIOException(mistake);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return e;
    }
  }
}
