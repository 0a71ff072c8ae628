/** Evaluates the rules of an EXPRESS schema. */
@NullMarked
package org.armature.engine;

import org.jspecify.annotations.NullMarked;
