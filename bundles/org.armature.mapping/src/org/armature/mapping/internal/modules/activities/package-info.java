/** Activities, their methods and their assignments. */
@NullMarked
package org.armature.mapping.internal.modules.activities;

import org.jspecify.annotations.NullMarked;
