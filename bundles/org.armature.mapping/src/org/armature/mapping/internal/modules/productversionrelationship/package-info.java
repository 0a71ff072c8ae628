/** Product version relationship (ISO/TS 10303-1020). */
@NullMarked
package org.armature.mapping.internal.modules.productversionrelationship;

import org.jspecify.annotations.NullMarked;
