/** Adapts the editor services to the Generic Editor. */
@NullMarked
package org.armature.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
