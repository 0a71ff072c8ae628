/** The layout of {@code .arm} text, on Xtext's formatter. */
@NullMarked
package org.armature.text.internal.formatting;

import org.jspecify.annotations.NullMarked;
