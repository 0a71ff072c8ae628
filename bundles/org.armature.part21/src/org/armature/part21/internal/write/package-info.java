/** The writer. */
@NullMarked
package org.armature.part21.internal.write;

import org.jspecify.annotations.NullMarked;
