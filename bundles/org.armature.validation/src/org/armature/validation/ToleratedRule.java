package org.armature.validation;

/**
 * Failures of one formal rule that have a known and harmless cause. They never fail a file.
 *
 * @param count how often the rule failed for this reason
 */
public record ToleratedRule(String rule, int count, String reason) {}
