/** The mapping of datums and datum systems, from the MIM only. */
@NullMarked
package org.armature.mapping.internal.modules.datums;

import org.jspecify.annotations.NullMarked;
