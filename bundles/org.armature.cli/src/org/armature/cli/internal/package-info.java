/** The command line. */
@NullMarked
package org.armature.cli.internal;

import org.jspecify.annotations.NullMarked;
