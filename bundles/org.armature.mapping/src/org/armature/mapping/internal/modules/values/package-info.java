/** Values and their units. */
@NullMarked
package org.armature.mapping.internal.modules.values;

import org.jspecify.annotations.NullMarked;
