/** The bundled modules as schemas with their rules. */
@NullMarked
package org.armature.model.bundled;

import org.jspecify.annotations.NullMarked;
