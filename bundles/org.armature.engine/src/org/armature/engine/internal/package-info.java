/** Checks a population against the rules of a compiled EXPRESS schema. */
@NullMarked
package org.armature.engine.internal;

import org.jspecify.annotations.NullMarked;
