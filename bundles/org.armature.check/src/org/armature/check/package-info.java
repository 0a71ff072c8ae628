/** Tells whether a file will arrive as its sender meant. */
@NullMarked
package org.armature.check;

import org.jspecify.annotations.NullMarked;
