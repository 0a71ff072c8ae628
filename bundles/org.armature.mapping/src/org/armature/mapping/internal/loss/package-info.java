/** Gives up what a conversion cannot carry, and keeps account of it. */
@NullMarked
package org.armature.mapping.internal.loss;

import org.jspecify.annotations.NullMarked;
