/** The list of modules. Each has a package below this one, named as in {@code arm.ecore}. */
@NullMarked
package org.armature.mapping.internal.modules;

import org.jspecify.annotations.NullMarked;
