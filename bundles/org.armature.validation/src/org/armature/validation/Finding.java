package org.armature.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong in a file. Findings sort by their place in it.
 *
 * @param rule the rule's id, such as {@code syntax} or {@code Make_from_relationship.WR2}
 * @param instance the name of the instance at fault, or null if no named instance is
 * @param attribute the attribute at fault, or null if it is not one alone
 * @param line counted from 1; 0 for data that comes from no file
 * @param column counted from 1, in UTF-16 units
 * @param length how much of the line is at fault; 0 if only the start is known
 * @param evidence the values that decided the rule
 */
public record Finding(
    Severity severity,
    String rule,
    @Nullable String instance,
    @Nullable String attribute,
    int line,
    int column,
    int length,
    String message,
    List<Evidence> evidence)
    implements Comparable<Finding> {

  /**
   * A value behind a finding.
   *
   * @param expression what was evaluated, such as {@code quantity.unit}
   * @param file the file in which the value is written, or null if that is the finding's own
   * @param line where it is written, or 0
   */
  public record Evidence(String expression, String value, @Nullable String file, int line) {}

  public Finding {
    evidence = List.copyOf(evidence);
  }

  @Override
  public int compareTo(Finding other) {
    int order =
        line != other.line
            ? Integer.compare(line, other.line)
            : Integer.compare(column, other.column);
    order = order != 0 ? order : rule.compareTo(other.rule);
    order = order != 0 ? order : message.compareTo(other.message);
    return order != 0 ? order : String.valueOf(instance).compareTo(String.valueOf(other.instance));
  }

  /** The finding as a compiler would print it after the file's name. */
  @Override
  public String toString() {
    return line + ":" + column + ": " + severity + ": " + message + " [" + rule + "]";
  }
}
