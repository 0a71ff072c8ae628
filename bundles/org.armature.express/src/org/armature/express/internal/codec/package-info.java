/** Stores a program as bytes, after its dictionary, for the schema cache. */
@NullMarked
package org.armature.express.internal.codec;

import org.jspecify.annotations.NullMarked;
