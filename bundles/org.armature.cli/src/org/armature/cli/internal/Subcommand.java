package org.armature.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.PlainText;
import org.armature.report.RunTotals;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints through picocli's writers, so that a caller can capture what it says. */
public abstract class Subcommand implements Callable<Integer> {
  private static final int MOST_FINDINGS = 10;

  @Spec private @Nullable CommandSpec spec;
  private @Nullable PrintWriter out;
  private @Nullable PrintWriter err;

  /** For a command that runs without picocli. */
  void printTo(PrintWriter newOut, PrintWriter newErr) {
    out = newOut;
    err = newErr;
  }

  PrintWriter out() {
    return out != null ? out : Objects.requireNonNull(spec).commandLine().getOut();
  }

  PrintWriter err() {
    return err != null ? err : Objects.requireNonNull(spec).commandLine().getErr();
  }

  /**
   * Mentions what the reader could not take as written, and tells whether there was no error in
   * that. Judging the data is the job of validate.
   */
  boolean mentionUnread(LoadedFile loaded) {
    List<Finding> unread =
        loaded.findings().sorted().stream()
            .filter(
                finding ->
                    finding.severity() == Severity.ERROR
                            && !finding.rule().equals(StructuralRule.HEADER.id())
                        || finding.rule().equals(StructuralRule.ENCODING.id()))
            .toList();
    mention(loaded.file(), unread);
    return unread.stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
  }

  /** Mentions sentences on standard error, after what has been printed so far. */
  void mention(String label, List<String> sentences) {
    out().flush();
    sentences.stream()
        .limit(MOST_FINDINGS)
        .forEach(sentence -> err().println("armature: " + label + ": " + PlainText.of(sentence)));
    if (sentences.size() > MOST_FINDINGS) {
      err()
          .println("and " + (sentences.size() - MOST_FINDINGS) + " more; --format json lists them");
    }
  }

  /** Reads a file, and meanwhile shows a person that this is going on. */
  LoadedFile read(Pipeline pipeline, Path file) throws IOException {
    try (ProgressLine progress = new ProgressLine(err())) {
      progress.showFile(file);
      return pipeline.read(file);
    }
  }

  void mentionUnmatchedIgnores(Pipeline pipeline, RunTotals run) {
    out().flush();
    for (String sentence : pipeline.unmatchedIgnores(run)) {
      err().println("armature: warning: --ignore " + PlainText.of(sentence));
    }
  }

  /** Mentions findings on standard error, for a command whose job is not to report them. */
  void mention(Path file, List<Finding> findings) {
    findings.stream()
        .limit(MOST_FINDINGS)
        .forEach(finding -> err().println(PlainText.of(file + ":" + finding)));
    if (findings.size() > MOST_FINDINGS) {
      err()
          .println(
              "and " + (findings.size() - MOST_FINDINGS) + " more; 'armature validate' lists them");
    }
    err().flush();
  }
}
