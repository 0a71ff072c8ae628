/** Shells with their faces and edges, and the curves and surfaces that these lie on. */
@NullMarked
package org.armature.step.shape;

import org.jspecify.annotations.NullMarked;
