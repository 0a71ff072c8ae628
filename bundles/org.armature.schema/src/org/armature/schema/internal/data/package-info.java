/** Instance data as a file states it, right or wrong, in one form for every format. */
@NullMarked
package org.armature.schema.internal.data;

import org.jspecify.annotations.NullMarked;
