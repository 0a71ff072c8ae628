/** How {@code .arm} resources appear in Xtext's index. */
@NullMarked
package org.armature.text.internal.resource;

import org.jspecify.annotations.NullMarked;
