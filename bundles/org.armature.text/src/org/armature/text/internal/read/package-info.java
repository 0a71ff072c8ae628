/** From the syntax model to a population, under a schema. */
@NullMarked
package org.armature.text.internal.read;

import org.jspecify.annotations.NullMarked;
