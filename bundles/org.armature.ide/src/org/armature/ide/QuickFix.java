package org.armature.ide;

/** A quick fix: one change to the text that has the problem. */
public record QuickFix(String title, TextReplacement edit) {}
