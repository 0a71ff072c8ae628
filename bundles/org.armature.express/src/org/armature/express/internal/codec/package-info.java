/** Stores a dictionary and its program as bytes, for the schema cache. */
@NullMarked
package org.armature.express.internal.codec;

import org.jspecify.annotations.NullMarked;
