package org.armature.validation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of validating one file.
 *
 * @noimplement Later releases may add methods.
 */
public interface FileReport {
  /** The path as the caller gave it. */
  String file();

  /** {@code arm}, {@code mim}, or the name of the EXPRESS schema under which it was checked. */
  String schema();

  /** The file from which that schema was compiled; null for a bundled one. */
  @Nullable String schemaFile();

  /**
   * What a reader should know about the schema used, such as that it is of another edition than the
   * file states. A note never fails a file. A {@link CheckReport} has a warning instead.
   */
  default List<String> notes() {
    return List.of();
  }

  /** The number of instances in the file, inline ones too. */
  int instances();

  /** How many instances are of an entity that no loaded schema defines. */
  int uncheckedInstances();

  /** Those instances, counted by their entity's name. */
  Map<String, Integer> uncheckedEntities();

  List<UncheckedRule> uncheckedRules();

  /** Every finding, in the order of the file. */
  List<Finding> findings();

  /** What each rule in {@link #findings} demands, by its id, where that is known. */
  Map<String, String> ruleMeanings();

  /** Whether a finding is of this severity or a worse one. */
  default boolean fails(Severity threshold) {
    return findings().stream().anyMatch(finding -> finding.severity().compareTo(threshold) <= 0);
  }
}
