/** What the parts of the mapping share: questions about ARM instances, and MIM strings. */
@NullMarked
package org.armature.mapping.internal;

import org.jspecify.annotations.NullMarked;
