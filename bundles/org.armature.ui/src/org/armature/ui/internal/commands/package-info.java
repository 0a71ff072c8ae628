/** Commands, dialogs and the wizard. */
@NullMarked
package org.armature.ui.internal.commands;

import org.jspecify.annotations.NullMarked;
