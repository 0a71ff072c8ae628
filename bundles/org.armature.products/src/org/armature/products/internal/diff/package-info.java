/** Finds the changes between the parts of two files. */
@NullMarked
package org.armature.products.internal.diff;

import org.jspecify.annotations.NullMarked;
