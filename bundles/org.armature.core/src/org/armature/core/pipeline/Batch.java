package org.armature.core.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.armature.check.CheckRule;
import org.armature.check.CheckedFile;
import org.armature.check.ExternalAssembly;
import org.armature.check.FileCheck;
import org.armature.core.Armature;
import org.armature.core.internal.IgnoredRules;
import org.armature.core.internal.InOrder;
import org.armature.core.internal.ModuleRules;
import org.armature.io.Failures;
import org.armature.io.InputFiles;
import org.armature.io.IoConsumer;
import org.armature.products.StructureOutline;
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
 * Checks or validates many files at once, and keeps little of each. One that fails does not stop
 * the rest, and the order is the caller's.
 */
public final class Batch {
  /** How many findings may wait for an earlier file. Each file counts as some more. */
  private static final int MOST_WAITING = 100_000;

  private static final int WEIGHT_OF_A_FILE = 100;

  /** Hears of the work, and takes its results. */
  public interface Listener {
    /** These files will be read: first the given ones, later those that references lead to. */
    default void expect(List<Path> files) {}

    /** From any thread. */
    default void started(Path file) {}

    /** From any thread. */
    default void finished(Path file) {}

    /** From one thread at a time, as is {@link #failed}. */
    default void checked(FileReport report) throws IOException {}

    default void failed(ValidationRun.Failure failure) throws IOException {}
  }

  private interface Job<T> {
    T run(LoadedFile file) throws IOException;
  }

  private record Outcome<T>(Path file, @Nullable T result, @Nullable Throwable failure) {}

  private final Pipeline pipeline;
  private final CheckContext.Settings settings;
  private final Detail detail;
  private final Map<String, List<StructureOutline>> structures = new ConcurrentHashMap<>();

  /** Files share it, and one that has run out of memory takes it for itself. */
  private final ReadWriteLock memory = new ReentrantReadWriteLock();

  public Batch(Pipeline pipeline, CheckContext.Settings settings, Detail detail) {
    this.pipeline = pipeline;
    this.settings = settings;
    this.detail = detail;
  }

  /** What a report needs beside the results. The structures fill in as the files are read. */
  public ValidationRun emptyRun(Severity failOn, boolean colour) {
    return new ValidationRun(
        List.of(),
        List.of(),
        failOn,
        colour,
        Armature.version(),
        file -> InputFiles.text(Path.of(file.file()), pipeline.options().encoding()),
        structures,
        0,
        CheckRule::adviceOn);
  }

  public void validate(List<Path> files, Listener listener) throws IOException {
    forEach(
        files,
        file -> pipeline.validate(file, detail),
        report -> report.findings().size(),
        listener,
        listener::checked,
        listener::failed);
  }

  /**
   * The files that references lead to come after those that are given. A file that has references
   * is not finished until then.
   *
   * @param overtaking whether later files are reported before such a file, or wait with it
   */
  public void check(List<Path> files, boolean overtaking, Listener listener) throws IOException {
    List<CheckedFile> given = new ArrayList<>();
    boolean[] anyWaits = {false};
    checkAlone(
        files,
        listener,
        file -> {
          anyWaits[0] |= file.refersToOthers();
          boolean waits = overtaking ? file.refersToOthers() : anyWaits[0];
          if (!waits) {
            listener.checked(Objects.requireNonNull(file.report()));
          }
          given.add(waits ? file : file.reported());
        },
        listener::failed);
    for (FileReport report :
        anyWaits[0] ? follow(given, listener, file -> {}) : List.<FileReport>of()) {
      listener.checked(report);
    }
  }

  List<DefaultCheckReport> withReferenced(CheckedFile given, Consumer<Path> sought)
      throws IOException {
    return follow(List.of(given), new Listener() {}, sought);
  }

  private List<DefaultCheckReport> follow(
      List<CheckedFile> given, Listener listener, Consumer<Path> sought) throws IOException {
    return ExternalAssembly.follow(
        given,
        (files, unreadable) -> {
          List<CheckedFile> found = new ArrayList<>();
          checkAlone(
              files,
              listener,
              found::add,
              failure -> unreadable.accept(Path.of(failure.file()), failure.message()));
          return found;
        },
        new IgnoredRules(pipeline.options().ignored(), new Findings()),
        sought);
  }

  private void checkAlone(
      List<Path> files,
      Listener progress,
      IoConsumer<CheckedFile> results,
      IoConsumer<ValidationRun.Failure> failures)
      throws IOException {
    forEach(
        files,
        file -> pipeline.checkAlone(file, detail),
        file -> Objects.requireNonNull(file.report()).findings().size(),
        progress,
        results,
        failures);
  }

  private <T> void forEach(
      List<Path> files,
      Job<T> job,
      ToIntFunction<T> findings,
      Listener progress,
      IoConsumer<T> results,
      IoConsumer<ValidationRun.Failure> failures)
      throws IOException {
    progress.expect(files);
    InOrder<Outcome<T>> outcomes =
        new InOrder<>(
            outcome -> {
              Throwable failure = outcome.failure;
              if (failure == null) {
                results.accept(Objects.requireNonNull(outcome.result));
              } else {
                failures.accept(
                    new ValidationRun.Failure(outcome.file.toString(), Failures.describe(failure)));
              }
            },
            MOST_WAITING);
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
            boolean delivered = false;
            try {
              outcomes.admit(i);
              progress.started(files.get(i));
              Outcome<T> outcome = attempt(files.get(i), job, each, memory.readLock());
              // Its neighbours may have taken the memory, so a file gets a second try alone.
              if (outcome.failure instanceof OutOfMemoryError && files.size() > 1) {
                outcome = attempt(files.get(i), job, settings, memory.writeLock());
              }
              progress.finished(files.get(i));
              T result = outcome.result;
              outcomes.deliver(
                  i,
                  outcome,
                  WEIGHT_OF_A_FILE + (result == null ? 0 : findings.applyAsInt(result)));
              delivered = true;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            } finally {
              if (!delivered) {
                outcomes.abandon();
              }
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * For a short-lived program: loads on another thread what checking these files will need later.
   */
  public static void anticipate(List<String> files) {
    Parallel.inBackground(
        () -> {
          if (files.stream().anyMatch(FileFormat::mayUseModules)) {
            ModuleRules.prepare();
          }
          FileCheck.prepare();
        });
  }

  private <T> Outcome<T> attempt(Path file, Job<T> job, CheckContext.Settings effort, Lock share)
      throws RulesException {
    share.lock();
    try {
      LoadedFile loaded = pipeline.read(file, InputFiles::open, effort);
      T result = job.run(loaded);
      if (detail.structures()) {
        structures.put(file.toString(), StructureOutline.of(loaded.products()));
      }
      return new Outcome<>(file, result, null);
    } catch (CancellationException | RulesException e) {
      // A mistake in the rules is no fault of this file, and would be the same for every other.
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return new Outcome<>(file, null, e);
    } finally {
      share.unlock();
    }
  }
}
