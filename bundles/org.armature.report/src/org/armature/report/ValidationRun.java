package org.armature.report;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.armature.products.StructureOutline;
import org.armature.validation.FileReport;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a report tells of one validation run.
 *
 * @param failures the files that could not be checked at all
 * @param failOn the mildest severity that fails the run
 * @param colour whether text may hold a terminal's colour codes
 * @param version Armature's version
 * @param structures the product structure of each file by its path, if the format shows it
 * @param knownFindings how many findings a {@link Baseline} has set aside
 * @param advice what to do about a finding, by its rule's id, where that is known
 */
public record ValidationRun(
    List<FileReport> files,
    List<Failure> failures,
    Severity failOn,
    boolean colour,
    String version,
    Sources sources,
    Map<String, List<StructureOutline>> structures,
    int knownFindings,
    Function<String, @Nullable String> advice) {

  /** A run with no advice. */
  public ValidationRun(
      List<FileReport> files,
      List<Failure> failures,
      Severity failOn,
      boolean colour,
      String version,
      Sources sources,
      Map<String, List<StructureOutline>> structures,
      int knownFindings) {
    this(
        files, failures, failOn, colour, version, sources, structures, knownFindings, rule -> null);
  }

  /** A file that could not be checked. The message may begin with the file's path. */
  public record Failure(String file, String message) {
    /** The message without the path. */
    public String cause() {
      if (!message.startsWith(file + ":")) {
        return message;
      }
      String rest = message.substring(file.length() + 1);
      return !rest.isEmpty() && Character.isDigit(rest.charAt(0)) ? "line " + rest : rest.strip();
    }
  }

  /** Gives the text to which a file's lines and columns refer. */
  public interface Sources {
    /** The report closes the reader. After a null or an exception it shows no source lines. */
    @Nullable Reader open(FileReport file) throws IOException;
  }

  public ValidationRun {
    files = List.copyOf(files);
    failures = List.copyOf(failures);
  }

  /** The same settings, with other results. */
  public ValidationRun with(List<FileReport> reports, List<Failure> failed, long known) {
    return new ValidationRun(
        reports,
        failed,
        failOn,
        colour,
        version,
        sources,
        structures,
        (int) Math.min(known, Integer.MAX_VALUE),
        advice);
  }

  public RunTotals totals() {
    RunTotals totals = new RunTotals(failOn);
    files.forEach(totals::add);
    failures.forEach(totals::add);
    totals.addKnown(knownFindings);
    return totals;
  }

  /** Whether every file was checked and none has a finding that fails the run. */
  public boolean passed() {
    return totals().passed();
  }

  /** The number of findings of exactly this severity. */
  public long count(Severity severity) {
    return totals().count(severity);
  }
}
