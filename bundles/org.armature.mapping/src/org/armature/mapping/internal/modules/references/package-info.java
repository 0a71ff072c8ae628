/** References to views that are held elsewhere. */
@NullMarked
package org.armature.mapping.internal.modules.references;

import org.jspecify.annotations.NullMarked;
