/** The rules and algorithms of a compiled schema, as trees. */
@NullMarked
package org.armature.express.program;

import org.jspecify.annotations.NullMarked;
