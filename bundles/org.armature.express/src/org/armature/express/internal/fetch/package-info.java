/** Getting schemas from their publishers, from mirrors, and out of zips and folders. */
@NullMarked
package org.armature.express.internal.fetch;

import org.jspecify.annotations.NullMarked;
