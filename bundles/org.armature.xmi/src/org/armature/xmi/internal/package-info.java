/** Reads and writes XMI through EMF. */
@NullMarked
package org.armature.xmi.internal;

import org.jspecify.annotations.NullMarked;
