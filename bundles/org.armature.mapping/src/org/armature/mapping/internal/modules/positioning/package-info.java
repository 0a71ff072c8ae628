/** The mapping of contextual shape positioning: where components stand. */
@NullMarked
package org.armature.mapping.internal.modules.positioning;

import org.jspecify.annotations.NullMarked;
