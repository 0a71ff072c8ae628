/** Findings and product structure in each output format. */
@NullMarked
package org.armature.report.internal;

import org.jspecify.annotations.NullMarked;
