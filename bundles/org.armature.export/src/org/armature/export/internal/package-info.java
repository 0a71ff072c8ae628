/** Writes the Ecore files of a compiled schema. */
@NullMarked
package org.armature.export.internal;

import org.jspecify.annotations.NullMarked;
