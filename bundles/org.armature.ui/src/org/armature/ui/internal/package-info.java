/** What the parts of the Eclipse plug-in share: the services, documents, and edits to them. */
@NullMarked
package org.armature.ui.internal;

import org.jspecify.annotations.NullMarked;
