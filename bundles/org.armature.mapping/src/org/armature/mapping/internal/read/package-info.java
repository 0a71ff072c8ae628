/** Runs the readers of the modules over a MIM population, and finds its instances for them. */
@NullMarked
package org.armature.mapping.internal.read;

import org.jspecify.annotations.NullMarked;
