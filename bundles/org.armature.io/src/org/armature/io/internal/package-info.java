/** Unpacks compressed files. */
@NullMarked
package org.armature.io.internal;

import org.jspecify.annotations.NullMarked;
