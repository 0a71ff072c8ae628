/** Writes a schema as Ecore and OCL. */
@NullMarked
package org.armature.export;

import org.jspecify.annotations.NullMarked;
