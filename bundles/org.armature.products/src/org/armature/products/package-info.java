/** The product structure of a file. */
@NullMarked
package org.armature.products;

import org.jspecify.annotations.NullMarked;
