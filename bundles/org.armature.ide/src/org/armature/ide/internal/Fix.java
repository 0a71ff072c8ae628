package org.armature.ide.internal;

import java.util.List;

/** A quick fix. It changes only the text that has the problem. */
public record Fix(String title, List<Edit> edits) {}
