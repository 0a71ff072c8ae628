/** Maps between the modules' ARM and the MIM in which STEP files are written. */
@NullMarked
package org.armature.mapping.internal;

import org.jspecify.annotations.NullMarked;
