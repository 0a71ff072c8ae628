/** Reads datums, dimensions and tolerances, and words them as a drawing does. */
@NullMarked
package org.armature.products.internal.pmi;

import org.jspecify.annotations.NullMarked;
