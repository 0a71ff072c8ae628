/** The layout of {@code .arm} text. */
@NullMarked
package org.armature.text.internal.formatting2;

import org.jspecify.annotations.NullMarked;
