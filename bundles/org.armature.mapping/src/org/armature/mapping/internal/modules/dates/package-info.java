/** The mapping of dates and times. */
@NullMarked
package org.armature.mapping.internal.modules.dates;

import org.jspecify.annotations.NullMarked;
