package org.armature.validation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a file will arrive as its sender meant. An error is something that a receiver will
 * lose, misplace, mis-scale or refuse, and a warning something that some receivers may.
 *
 * @noimplement Later releases may add methods.
 */
public interface CheckReport extends FileReport {
  /** The formal rules that fail without harm, by their ids. */
  List<ToleratedRule> tolerated();

  /** How many things of each kind were looked at, by a noun such as {@code solid}. */
  Map<String, Integer> checked();

  /** The part that suffers from one of {@link #findings}, as messages name it, if one does. */
  @Nullable String part(Finding finding);

  /** The reports on the files that this one refers to, directly or through others. */
  List<CheckReport> referencedFiles();

  /** Whether this file or one that it refers to has a finding of this severity or a worse one. */
  @Override
  default boolean fails(Severity threshold) {
    return FileReport.super.fails(threshold)
        || referencedFiles().stream().anyMatch(file -> file.fails(threshold));
  }
}
