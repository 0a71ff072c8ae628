/** The services for {@code .arm} text, which may be half typed. */
@NullMarked
package org.armature.ide.internal.arm;

import org.jspecify.annotations.NullMarked;
