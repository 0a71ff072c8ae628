/** Wires readers, schemas and checks together, for the API and for every shell around it. */
@NullMarked
package org.armature.core.internal;

import org.jspecify.annotations.NullMarked;
