/** What the checks of all areas share. */
@NullMarked
package org.armature.check.internal;

import org.jspecify.annotations.NullMarked;
