package org.armature.ui.internal.commands;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** What a command on files applies to. */
final class SelectedResources {
  private SelectedResources() {}

  /** The file of the editor if that is the active part, and else the selected resources. */
  static List<IResource> resources(ExecutionEvent event) {
    Object[] selected =
        HandlerUtil.getActivePart(event) instanceof IEditorPart editor
            ? new Object[] {editor.getEditorInput()}
            : HandlerUtil.getCurrentStructuredSelection(event).toArray();
    return Stream.of(selected)
        .map(each -> Adapters.adapt(each, IResource.class))
        .filter(Objects::nonNull)
        .toList();
  }
}
