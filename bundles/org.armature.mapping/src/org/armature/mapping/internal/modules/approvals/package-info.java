/** The mapping of approvals. */
@NullMarked
package org.armature.mapping.internal.modules.approvals;

import org.jspecify.annotations.NullMarked;
