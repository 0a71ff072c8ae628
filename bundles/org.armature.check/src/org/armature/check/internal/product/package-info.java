/** Units, assemblies, and what joins shapes and properties to parts. */
@NullMarked
package org.armature.check.internal.product;

import org.jspecify.annotations.NullMarked;
