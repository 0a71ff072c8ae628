/** The language server. */
@NullMarked
package org.armature.ide.internal.lsp;

import org.jspecify.annotations.NullMarked;
