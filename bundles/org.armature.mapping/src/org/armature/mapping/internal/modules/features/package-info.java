/** The mapping of shape elements, and of their links to geometry. */
@NullMarked
package org.armature.mapping.internal.modules.features;

import org.jspecify.annotations.NullMarked;
