/** From text to the syntax model, one statement at a time. */
@NullMarked
package org.armature.text.internal.parse;

import org.jspecify.annotations.NullMarked;
