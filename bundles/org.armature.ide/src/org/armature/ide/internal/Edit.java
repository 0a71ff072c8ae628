package org.armature.ide.internal;

/** A replacement. The edits in one list never overlap, and all count in the unchanged text. */
public record Edit(Place place, String text) {}
