/** A writer for each report format, and what they share. */
@NullMarked
package org.armature.report.internal;

import org.jspecify.annotations.NullMarked;
