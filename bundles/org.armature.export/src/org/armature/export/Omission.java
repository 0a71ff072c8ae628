package org.armature.export;

/**
 * Something that has no OCL form.
 *
 * @param kind {@code rule}, {@code derived attribute}, {@code inverse attribute}, {@code function},
 *     {@code procedure} or {@code constant}
 * @param name a rule's id as findings give it, or the declaration's name
 */
public record Omission(String kind, String name, String reason) {}
