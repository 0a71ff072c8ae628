/** The values of EXPRESS and its operators. Null is the indeterminate value. */
@NullMarked
package org.armature.engine.internal.value;

import org.jspecify.annotations.NullMarked;
