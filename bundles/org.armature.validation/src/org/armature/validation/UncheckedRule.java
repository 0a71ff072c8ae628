package org.armature.validation;

/**
 * A rule that applies to a file but was not evaluated, and why. It has neither passed nor failed.
 */
public record UncheckedRule(String rule, String reason) {}
