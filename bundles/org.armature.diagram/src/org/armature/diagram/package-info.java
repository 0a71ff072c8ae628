/** Draws a schema or the products of a file as SVG. */
@NullMarked
package org.armature.diagram;

import org.jspecify.annotations.NullMarked;
