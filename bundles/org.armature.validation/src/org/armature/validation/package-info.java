/** The results of validation. */
@NullMarked
package org.armature.validation;

import org.jspecify.annotations.NullMarked;
