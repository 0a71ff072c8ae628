/** Part definition relationship (ISO/TS 10303-1055). */
@NullMarked
package org.armature.mapping.internal.modules.partdefinitionrelationship;

import org.jspecify.annotations.NullMarked;
