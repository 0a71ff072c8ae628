/** How STEP files lay out products, units, placements and references to other files. */
@NullMarked
package org.armature.step;

import org.jspecify.annotations.NullMarked;
