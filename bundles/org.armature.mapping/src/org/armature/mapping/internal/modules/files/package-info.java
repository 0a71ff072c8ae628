/** The mapping of files, their locations, and the shapes that they hold. */
@NullMarked
package org.armature.mapping.internal.modules.files;

import org.jspecify.annotations.NullMarked;
