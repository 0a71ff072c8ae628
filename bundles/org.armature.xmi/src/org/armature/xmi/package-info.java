/** Reads and writes XMI. */
@NullMarked
package org.armature.xmi;

import org.jspecify.annotations.NullMarked;
