/** Semantic PMI: dimensions, tolerances and datums. */
@NullMarked
package org.armature.check.internal.pmi;

import org.jspecify.annotations.NullMarked;
