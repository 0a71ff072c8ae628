/**
 * The bundled modules as an EMF model. The packages below {@code arm} and {@code mim} hold the
 * generated API; EMF's {@code Diagnostician} checks every rule on their objects with no set-up.
 */
@NullMarked
package org.armature.model;

import org.jspecify.annotations.NullMarked;
