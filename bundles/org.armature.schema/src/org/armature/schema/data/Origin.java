package org.armature.schema.data;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an instance beyond its number and position. Most Part 21 instances have none.
 *
 * @param label its name, if that is a word and not a number
 * @param file the imported file that holds it, or null for the population's own file
 * @param holder for an inline instance, the one in which it stands
 * @param length the length of the text that names it and its entities
 * @param valueSpans where each of its values is written, by slot; empty if that is not known
 */
public record Origin(
    @Nullable String label,
    @Nullable Path file,
    @Nullable Instance holder,
    int length,
    Map<Integer, Span> valueSpans) {
  public static Origin labelled(String label) {
    return new Origin(label, null, null, 0, Map.of());
  }
}
