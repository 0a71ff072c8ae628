/** The mapping of properties, their values, and materials. */
@NullMarked
package org.armature.mapping.internal.modules.assignedproperties;

import org.jspecify.annotations.NullMarked;
