package org.armature.ide;

/** A replacement. The edits in one list never overlap, and all count in the unchanged text. */
public record TextReplacement(FileRange place, String text) {}
