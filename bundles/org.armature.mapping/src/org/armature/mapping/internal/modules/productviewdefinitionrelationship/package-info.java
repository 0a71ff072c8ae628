/** Product view definition relationship (ISO/TS 10303-1041). */
@NullMarked
package org.armature.mapping.internal.modules.productviewdefinitionrelationship;

import org.jspecify.annotations.NullMarked;
