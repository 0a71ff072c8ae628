/** Has Eclipse OCL evaluate constraints directly on a population's instances. */
@NullMarked
package org.armature.validation.internal.ocl;

import org.jspecify.annotations.NullMarked;
