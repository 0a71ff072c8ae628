package org.armature.ide;

import java.util.List;

/** A quick fix. It changes only the text that has the problem. */
public record QuickFix(String title, List<TextReplacement> edits) {}
