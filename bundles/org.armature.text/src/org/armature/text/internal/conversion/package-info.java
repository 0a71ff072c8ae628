/** Converts between names and their text. */
@NullMarked
package org.armature.text.internal.conversion;

import org.jspecify.annotations.NullMarked;
