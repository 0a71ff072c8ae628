package org.armature.maven.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.maven.plugin.logging.Log;
import org.armature.io.AtomicFile;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.schema.Phrases;
import org.armature.validation.InputException;
import org.armature.validation.Severity;

/** Tells of a run in Maven's log and in files. */
final class Reports {
  private Reports() {}

  static void log(ValidationRun run, Log log) throws IOException {
    StringWriter text = new StringWriter();
    ReportFormat.TEXT.write(run, text);
    Consumer<String> print =
        !run.passed() ? log::error : run.count(Severity.WARNING) > 0 ? log::warn : log::info;
    // In a parallel build, one module's report stays apart from another's.
    synchronized (Reports.class) {
      text.toString().lines().forEach(print);
    }
  }

  static void write(ValidationRun run, ReportFormat format, Path file) throws IOException {
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written: its folder cannot be made");
    }
    AtomicFile.write(
        file,
        out ->
            format.write(
                run, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))));
  }

  /** Why a run that did not pass fails the build. */
  static String verdict(ValidationRun run) {
    long failing = run.files().stream().filter(file -> file.fails(run.failOn())).count();
    String findings = Phrases.count(run.count(Severity.ERROR), "error");
    if (run.failOn() == Severity.WARNING) {
      findings += " and " + Phrases.count(run.count(Severity.WARNING), "warning");
    }
    String faults = "the product data has " + findings + " in " + Phrases.count(failing, "file");
    if (run.failures().isEmpty()) {
      return faults;
    }
    return Phrases.count(run.failures().size(), "file")
        + " could not be checked"
        + (failing > 0 ? ", and " + faults : "");
  }
}
