/** Resolves references to instances. */
@NullMarked
package org.armature.text.internal.linking;

import org.jspecify.annotations.NullMarked;
