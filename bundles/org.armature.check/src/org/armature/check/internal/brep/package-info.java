/** The topology and the geometry of boundary representations. */
@NullMarked
package org.armature.check.internal.brep;

import org.jspecify.annotations.NullMarked;
