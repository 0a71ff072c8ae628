package org.armature.text.internal.linking;

import java.util.List;
import org.armature.text.ArmResource;
import org.armature.text.syntax.Reference;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.impl.DefaultLinkingService;
import org.eclipse.xtext.nodemodel.INode;

/** Leaves a word unlinked where the schema takes no instance, since it is an item or a logical. */
public class ArmLinkingService extends DefaultLinkingService {
  @Override
  public List<EObject> getLinkedObjects(EObject context, EReference reference, INode node) {
    return ArmResource.of(context).types().mayRefer((Reference) context)
        ? super.getLinkedObjects(context, reference, node)
        : List.of();
  }
}
