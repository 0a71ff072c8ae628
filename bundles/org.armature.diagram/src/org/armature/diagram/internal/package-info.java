/** Pictures of schemas and of product data, as SVG. */
@NullMarked
package org.armature.diagram.internal;

import org.jspecify.annotations.NullMarked;
