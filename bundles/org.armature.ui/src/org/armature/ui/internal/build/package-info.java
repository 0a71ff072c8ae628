/** The nature, the builder and the markers. */
@NullMarked
package org.armature.ui.internal.build;

import org.jspecify.annotations.NullMarked;
