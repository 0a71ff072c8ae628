/** The classes and objects that are made at run time. */
@NullMarked
package org.armature.schema.internal;

import org.jspecify.annotations.NullMarked;
