/** The usages of components in assemblies. */
@NullMarked
package org.armature.mapping.internal.modules.assemblies;

import org.jspecify.annotations.NullMarked;
