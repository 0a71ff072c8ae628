/** Builds the trees of the product structure. */
@NullMarked
package org.armature.products.internal;

import org.jspecify.annotations.NullMarked;
