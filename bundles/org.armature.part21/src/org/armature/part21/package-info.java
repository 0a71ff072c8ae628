/** ISO 10303-21, the clear-text form of STEP files. */
@NullMarked
package org.armature.part21;

import org.jspecify.annotations.NullMarked;
