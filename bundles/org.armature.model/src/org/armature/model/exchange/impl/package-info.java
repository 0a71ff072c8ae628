/** The hand-written part of the generated package {@code exchange}. */
@NullMarked
package org.armature.model.exchange.impl;

import org.jspecify.annotations.NullMarked;
