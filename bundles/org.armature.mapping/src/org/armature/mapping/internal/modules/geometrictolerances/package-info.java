/** The mapping of geometric tolerances, from the MIM only. */
@NullMarked
package org.armature.mapping.internal.modules.geometrictolerances;

import org.jspecify.annotations.NullMarked;
