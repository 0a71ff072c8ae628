/** The services for Part 21 and EXPRESS, and the checks behind an editor's findings. */
@NullMarked
package org.armature.ide.internal;

import org.jspecify.annotations.NullMarked;
