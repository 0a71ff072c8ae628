/** Checks values and instances against the structure of their schema. */
@NullMarked
package org.armature.validation.internal;

import org.jspecify.annotations.NullMarked;
