/** The bridge between Eclipse OCL and a population. */
@NullMarked
package org.armature.ocl.internal;

import org.jspecify.annotations.NullMarked;
