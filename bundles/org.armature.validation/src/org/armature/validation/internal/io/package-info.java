/** What the file formats share: their interface, limits, decoding and safe writing. */
@NullMarked
package org.armature.validation.internal.io;

import org.jspecify.annotations.NullMarked;
