/** Schemas as Ecore, and populations as EObjects. */
@NullMarked
package org.armature.schema.ecore;

import org.jspecify.annotations.NullMarked;
