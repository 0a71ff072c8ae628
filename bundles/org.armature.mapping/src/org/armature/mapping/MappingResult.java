package org.armature.mapping;

import java.util.List;
import java.util.Map;
import org.armature.schema.data.Population;

/**
 * The result of a change of level.
 *
 * @param leftBehind what was not carried, sorted by name: a count of instances for each entity, and
 *     of values for each {@code Entity.attribute}
 * @param notes sentences on what was carried in a changed form, or why it was not
 */
public record MappingResult(
    Population population, Map<String, Integer> leftBehind, List<String> notes) {}
