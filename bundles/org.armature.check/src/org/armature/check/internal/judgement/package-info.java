/** Sorts the failures of formal rules by the harm that they do. */
@NullMarked
package org.armature.check.internal.judgement;

import org.jspecify.annotations.NullMarked;
