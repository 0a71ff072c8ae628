/** Products of every kind, their versions and their categories. */
@NullMarked
package org.armature.mapping.internal.modules.products;

import org.jspecify.annotations.NullMarked;
