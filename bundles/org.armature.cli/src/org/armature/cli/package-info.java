/** The entry point of the command line. */
@NullMarked
package org.armature.cli;

import org.jspecify.annotations.NullMarked;
