/** The look-up tables and the mathematics behind the bundle's front. */
@NullMarked
package org.armature.step.internal;

import org.jspecify.annotations.NullMarked;
