/** Stores a dictionary as bytes, which load much faster than EXPRESS or Ecore. */
@NullMarked
package org.armature.schema.codec;

import org.jspecify.annotations.NullMarked;
