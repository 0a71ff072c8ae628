/** From a population to text. */
@NullMarked
package org.armature.text.internal.write;

import org.jspecify.annotations.NullMarked;
