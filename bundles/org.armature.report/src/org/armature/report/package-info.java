/** Writes the findings of a run in each report format. */
@NullMarked
package org.armature.report;

import org.jspecify.annotations.NullMarked;
