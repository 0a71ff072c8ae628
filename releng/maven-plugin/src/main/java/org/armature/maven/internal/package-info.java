/** The Maven plugin. Its goals and their parameters are public; these classes are not. */
@NullMarked
package org.armature.maven.internal;

import org.jspecify.annotations.NullMarked;
