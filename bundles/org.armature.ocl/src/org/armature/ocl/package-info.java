/** Evaluates OCL rules and queries over a population. */
@NullMarked
package org.armature.ocl;

import org.jspecify.annotations.NullMarked;
