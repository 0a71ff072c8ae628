/** Loads the bundled schemas and ties their rules to EMF. */
@NullMarked
package org.armature.model.internal;

import org.jspecify.annotations.NullMarked;
