/** The parts of an assembly across its files, and their parts list. */
@NullMarked
package org.armature.products.internal.parts;

import org.jspecify.annotations.NullMarked;
