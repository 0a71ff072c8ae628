/** The Java API: {@link org.armature.core.Armature} loads, validates, converts and saves. */
@NullMarked
package org.armature.core;

import org.jspecify.annotations.NullMarked;
