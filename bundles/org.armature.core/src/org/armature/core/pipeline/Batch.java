package org.armature.core.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.armature.check.CheckRule;
import org.armature.check.CheckedFile;
import org.armature.check.ExternalAssembly;
import org.armature.core.Armature;
import org.armature.core.internal.IgnoredRules;
import org.armature.io.Failures;
import org.armature.io.InputFiles;
import org.armature.model.bundled.BundledSchemas;
import org.armature.products.StructureOutline;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.DefaultCheckReport;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.Parallel;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

/**
 * Checks or validates many files at once. One that fails does not stop the rest, and the order is
 * the caller's.
 */
public final class Batch {
  /** Hears of the work, from any thread. */
  public interface Progress {
    void started(Path file, int finished, int total);
  }

  private interface Job<T> {
    T run(LoadedFile file) throws IOException;
  }

  private record Outcome<T>(@Nullable T result, @Nullable Throwable failure) {}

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
    List<ValidationRun.Failure> failures = new ArrayList<>();
    List<FileReport> reports = forEach(files, pipeline::validate, progress, into(failures));
    return run(reports, failures, failOn, colour, Map.of());
  }

  /** The files that references lead to come after those that are given. */
  public ValidationRun check(List<Path> files, Severity failOn, boolean colour, Progress progress)
      throws IOException {
    pipeline.verifyOptions();
    List<ValidationRun.Failure> failures = new ArrayList<>();
    List<CheckedFile> given = forEach(files, pipeline::checkAlone, progress, into(failures));
    Map<String, String> advice = new HashMap<>();
    for (CheckRule rule : CheckRule.all()) {
      advice.put(rule.id(), rule.advice());
    }
    return run(
        List.copyOf(withReferenced(given, progress, file -> {})), failures, failOn, colour, advice);
  }

  List<DefaultCheckReport> withReferenced(
      List<CheckedFile> given, Progress progress, Consumer<Path> sought) throws IOException {
    return ExternalAssembly.follow(
        given,
        (files, unreadable) -> forEach(files, pipeline::checkAlone, progress, unreadable),
        new IgnoredRules(pipeline.options().ignored(), new Findings()),
        sought);
  }

  private static BiConsumer<Path, String> into(List<ValidationRun.Failure> failures) {
    return (file, cause) -> failures.add(new ValidationRun.Failure(file.toString(), cause));
  }

  private <T> List<T> forEach(
      List<Path> files, Job<T> job, Progress progress, BiConsumer<Path, String> failures)
      throws IOException {
    AtomicReferenceArray<Outcome<T>> outcomes = new AtomicReferenceArray<>(files.size());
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
            outcomes.set(i, attempt(files.get(i), job, each));
            finished.incrementAndGet();
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    List<T> results = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Outcome<T> outcome = outcomes.get(i);
      // Its neighbours may have taken the memory, so a file gets a second try alone.
      if (outcome.failure() instanceof OutOfMemoryError && files.size() > 1) {
        outcome = attempt(files.get(i), job, settings);
      }
      Throwable failure = outcome.failure();
      if (failure == null) {
        results.add(Objects.requireNonNull(outcome.result()));
      } else {
        failures.accept(files.get(i), Failures.describe(failure));
      }
    }
    return results;
  }

  private ValidationRun run(
      List<FileReport> reports,
      List<ValidationRun.Failure> failures,
      Severity failOn,
      boolean colour,
      Map<String, String> advice) {
    return new ValidationRun(
        reports,
        failures,
        failOn,
        colour,
        Armature.version(),
        file -> InputFiles.text(Path.of(file.file()), pipeline.options().encoding()),
        structures,
        0,
        advice);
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

  private <T> Outcome<T> attempt(Path file, Job<T> job, CheckContext.Settings effort) {
    try {
      LoadedFile loaded = pipeline.read(file, InputFiles::open, effort);
      T result = job.run(loaded);
      if (keepsStructures) {
        structures.put(file.toString(), StructureOutline.of(loaded.products()));
      }
      return new Outcome<>(result, null);
    } catch (CancellationException e) {
      throw e;
    } catch (RulesException mistake) {
      // It is no fault of this file, and would be the same for every other.
      throw new UncheckedIOException(mistake);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return new Outcome<>(null, e);
    }
  }
}
