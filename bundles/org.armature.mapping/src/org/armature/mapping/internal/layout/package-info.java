/** Names, merges and orders ARM instances for people to read. */
@NullMarked
package org.armature.mapping.internal.layout;

import org.jspecify.annotations.NullMarked;
