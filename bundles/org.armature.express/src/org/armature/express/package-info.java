/** Finds and compiles EXPRESS schemas. */
@NullMarked
package org.armature.express;

import org.jspecify.annotations.NullMarked;
