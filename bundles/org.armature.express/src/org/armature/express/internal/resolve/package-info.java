/** Gives names their meaning, and builds the dictionary and the program from syntax trees. */
@NullMarked
package org.armature.express.internal.resolve;

import org.jspecify.annotations.NullMarked;
