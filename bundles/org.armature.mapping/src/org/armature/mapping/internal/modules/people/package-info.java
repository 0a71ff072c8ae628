/** The mapping of people and organizations. */
@NullMarked
package org.armature.mapping.internal.modules.people;

import org.jspecify.annotations.NullMarked;
