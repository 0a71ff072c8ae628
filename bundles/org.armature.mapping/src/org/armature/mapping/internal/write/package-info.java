/** Runs the writers of the modules, and collects the MIM instances that they make. */
@NullMarked
package org.armature.mapping.internal.write;

import org.jspecify.annotations.NullMarked;
