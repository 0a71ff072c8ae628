/** What every reader and check reports through. */
@NullMarked
package org.armature.validation.internal;

import org.jspecify.annotations.NullMarked;
