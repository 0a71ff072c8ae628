/** How EXPRESS is expressed in Ecore, and how instances become EObjects and come back. */
@NullMarked
package org.armature.schema.internal.ecore;

import org.jspecify.annotations.NullMarked;
