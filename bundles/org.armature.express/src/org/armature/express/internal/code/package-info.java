/**
 * The executable part of a compiled schema: expressions, statements and algorithms with every name
 * resolved. It depends on the dictionary alone, so rules run without the parser. {@link Program} is
 * the entry point.
 */
@NullMarked
package org.armature.express.internal.code;

import org.jspecify.annotations.NullMarked;
