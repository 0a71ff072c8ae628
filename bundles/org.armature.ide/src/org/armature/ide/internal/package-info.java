/** Editor services, written once for the language server and the Eclipse workbench. */
@NullMarked
package org.armature.ide.internal;

import org.jspecify.annotations.NullMarked;
