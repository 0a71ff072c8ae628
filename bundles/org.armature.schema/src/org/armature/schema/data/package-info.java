/** Instance data under a dictionary. */
@NullMarked
package org.armature.schema.data;

import org.jspecify.annotations.NullMarked;
