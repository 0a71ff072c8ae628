package org.armature.products.internal.parts;

import java.util.List;

/**
 * The parts of one file.
 *
 * @param errors sentences on what could not be read, each starting with the file
 * @param notes sentences on the usages that are left out
 */
public record FileParts(List<Part> parts, List<String> errors, List<String> notes) {}
