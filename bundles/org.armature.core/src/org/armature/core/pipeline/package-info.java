/** Reads, checks and converts files, for the command line, the editors and the Maven plugin. */
@NullMarked
package org.armature.core.pipeline;

import org.jspecify.annotations.NullMarked;
