/**
 * Behaviour identification and version (ISO/TS 10303-1482). Behaviours and their versions are
 * mapped in {@code products}, with the other kinds of product.
 */
@NullMarked
package org.armature.mapping.internal.modules.behaviours;

import org.jspecify.annotations.NullMarked;
