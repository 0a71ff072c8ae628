package org.armature.ide;

/**
 * What there is to say about the name in a range.
 *
 * @param text plain text of several lines, of which the first is a heading
 */
public record HoverText(TextRange range, String text) {}
