/**
 * Translates EXPRESS code to an OCL document. {@link OclExport} is the entry point, and {@link
 * OclShape} says how EXPRESS values are held in OCL.
 */
@NullMarked
package org.armature.export.internal.ocl;

import org.jspecify.annotations.NullMarked;
