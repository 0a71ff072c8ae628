/** The mapping of dimensions, from the MIM only. */
@NullMarked
package org.armature.mapping.internal.modules.dimensions;

import org.jspecify.annotations.NullMarked;
