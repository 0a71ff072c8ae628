/** Characterizable object (ISO/TS 10303-1765). */
@NullMarked
package org.armature.mapping.internal.modules.characterizableobject;

import org.jspecify.annotations.NullMarked;
