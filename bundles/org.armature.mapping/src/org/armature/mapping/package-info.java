/** Maps MIM data to the ARM, and back. */
@NullMarked
package org.armature.mapping;

import org.jspecify.annotations.NullMarked;
