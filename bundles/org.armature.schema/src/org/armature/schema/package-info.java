/** The dictionary: what an EXPRESS schema declares, in the form that readers and checks use. */
@NullMarked
package org.armature.schema;

import org.jspecify.annotations.NullMarked;
