/**
 * The checks that need no rule to be evaluated: types, bounds, uniqueness, subtype combinations.
 */
@NullMarked
package org.armature.validation.internal.structure;

import org.jspecify.annotations.NullMarked;
