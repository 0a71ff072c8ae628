package org.armature.text.internal.scoping;

import com.google.common.collect.Lists;
import com.google.inject.Inject;
import org.armature.text.ArmResource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SelectableBasedScope;

/**
 * A file sees its own instances, and then those of the files that it imports, the nearest first.
 */
public class ArmScopeProvider implements IScopeProvider {
  private final IResourceDescription.Manager descriptions;

  @Inject
  ArmScopeProvider(IResourceDescription.Manager descriptions) {
    this.descriptions = descriptions;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    ArmResource resource = ArmResource.of(context);
    IScope scope = IScope.NULLSCOPE;
    for (ArmResource imported : Lists.reverse(resource.imported())) {
      scope = exportsOf(imported.unlinked().eResource(), reference, scope);
    }
    return exportsOf(resource, reference, scope);
  }

  private IScope exportsOf(Resource resource, EReference reference, IScope outer) {
    return SelectableBasedScope.createScope(
        outer, descriptions.getResourceDescription(resource), reference.getEReferenceType(), false);
  }
}
