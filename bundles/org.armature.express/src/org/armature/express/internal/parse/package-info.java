/** Turns EXPRESS text into the syntax tree of the Xtext grammar, recovering from errors. */
@NullMarked
package org.armature.express.internal.parse;

import org.jspecify.annotations.NullMarked;
