/** Which instances a reference can see. */
@NullMarked
package org.armature.text.internal.scoping;

import org.jspecify.annotations.NullMarked;
