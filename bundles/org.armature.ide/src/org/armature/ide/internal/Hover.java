package org.armature.ide.internal;

/**
 * What there is to say about the name in a range.
 *
 * @param text plain text of several lines, of which the first is a heading
 */
public record Hover(Range range, String text) {}
