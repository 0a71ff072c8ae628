package org.armature.ide.internal;

/** A range, and the text in which its offsets count. That text has no byte-order mark. */
public record Place(Source source, Range range) {}
