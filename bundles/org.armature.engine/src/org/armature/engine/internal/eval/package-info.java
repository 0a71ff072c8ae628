/** Compiles EXPRESS code to trees of closures that are specialised for one population. */
@NullMarked
package org.armature.engine.internal.eval;

import org.jspecify.annotations.NullMarked;
