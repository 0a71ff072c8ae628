/** Views of products, and their contexts. */
@NullMarked
package org.armature.mapping.internal.modules.views;

import org.jspecify.annotations.NullMarked;
