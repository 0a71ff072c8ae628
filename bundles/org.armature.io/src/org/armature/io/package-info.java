/** Reads and writes files safely, whatever their format. */
@NullMarked
package org.armature.io;

import org.jspecify.annotations.NullMarked;
