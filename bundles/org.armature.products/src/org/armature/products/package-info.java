/** The product structure of an ARM population. */
@NullMarked
package org.armature.products;

import org.jspecify.annotations.NullMarked;
