/** What is kept on disk between runs: where each schema is, and its compiled form. */
@NullMarked
package org.armature.express.internal.store;

import org.jspecify.annotations.NullMarked;
