package org.armature.ui.internal.views;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of a {@link RowTree}, and what it leads to. */
record TreeRow<T>(String label, String detail, @Nullable T target, List<TreeRow<T>> children) {}
