/** What an editor can offer for a file, and the language server that offers it. */
@NullMarked
package org.armature.ide;

import org.jspecify.annotations.NullMarked;
