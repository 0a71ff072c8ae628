/** Recognises, by their shape alone, expressions and functions that an index can answer. */
@NullMarked
package org.armature.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
