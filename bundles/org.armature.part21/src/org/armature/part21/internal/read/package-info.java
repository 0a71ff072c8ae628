/** The streaming reader. */
@NullMarked
package org.armature.part21.internal.read;

import org.jspecify.annotations.NullMarked;
