/** The command line. The command {@code foo} is the class {@code FooCommand}. */
@NullMarked
package org.armature.cli.internal;

import org.jspecify.annotations.NullMarked;
