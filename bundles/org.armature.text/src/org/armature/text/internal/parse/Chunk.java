package org.armature.text.internal.parse;

import org.jspecify.annotations.Nullable;

/**
 * The stretch of text that holds one statement, or one attempt at a statement.
 *
 * @param keyword what it begins with, unless it is an instance
 * @param name the name that it gives to an instance
 * @param cutOff whether the text ends before the statement does
 */
public record Chunk(
    int start, int end, @Nullable Keyword keyword, @Nullable String name, boolean cutOff) {}
