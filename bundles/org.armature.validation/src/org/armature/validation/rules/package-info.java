/** What a set of rules implements, and what it is given. */
@NullMarked
package org.armature.validation.rules;

import org.jspecify.annotations.NullMarked;
