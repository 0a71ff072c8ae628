package org.armature.text.internal.parser;

import org.jspecify.annotations.Nullable;

/**
 * The stretch of text that holds one statement, or one attempt at a statement.
 *
 * @param keyword what it begins with, unless it is an instance
 * @param name the name that it gives to an instance
 * @param nameEnd where that name ends
 * @param cutOff whether the text ends before the statement does
 */
public record StatementExtent(
    int start,
    int end,
    @Nullable DirectiveKeyword keyword,
    @Nullable String name,
    int nameEnd,
    boolean cutOff) {}
