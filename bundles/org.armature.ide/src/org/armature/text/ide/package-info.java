/** The {@code ide} part of the {@code .arm} language, in the package that Xtext generates into. */
@NullMarked
package org.armature.text.ide;

import org.jspecify.annotations.NullMarked;
