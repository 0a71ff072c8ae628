/** Schema files as text: tokens, places, and the problems found in them. Needs no parser. */
@NullMarked
package org.armature.express.internal.source;

import org.jspecify.annotations.NullMarked;
