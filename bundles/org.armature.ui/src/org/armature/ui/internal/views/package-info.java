/** The outline, the product structure and the references. */
@NullMarked
package org.armature.ui.internal.views;

import org.jspecify.annotations.NullMarked;
