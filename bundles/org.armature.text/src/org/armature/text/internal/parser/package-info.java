/** Tokens, statements, and two ways to run the generated parser: for speed, and for broken text. */
@NullMarked
package org.armature.text.internal.parser;

import org.jspecify.annotations.NullMarked;
