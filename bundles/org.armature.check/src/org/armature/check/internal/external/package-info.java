/** References to other files. */
@NullMarked
package org.armature.check.internal.external;

import org.jspecify.annotations.NullMarked;
