/** Representations, their contexts and their simplest geometry. */
@NullMarked
package org.armature.mapping.internal.modules.shapes;

import org.jspecify.annotations.NullMarked;
