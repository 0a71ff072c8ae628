/** Says why a rule is false, by evaluating its parts once more. */
@NullMarked
package org.armature.engine.internal.explain;

import org.jspecify.annotations.NullMarked;
