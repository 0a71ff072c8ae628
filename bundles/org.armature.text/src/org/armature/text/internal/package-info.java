/** The {@code .arm} file format. */
@NullMarked
package org.armature.text.internal;

import org.jspecify.annotations.NullMarked;
