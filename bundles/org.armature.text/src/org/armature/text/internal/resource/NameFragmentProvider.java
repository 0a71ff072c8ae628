package org.armature.text.internal.resource;

import com.google.common.collect.Iterables;
import org.armature.text.ArmLiterals;
import org.armature.text.ArmResource;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.SyntaxPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.IResourceDescription;
import org.jspecify.annotations.Nullable;

/** An instance's name is its URI fragment, which takes no search to find. {@code #12} is 12. */
public class NameFragmentProvider implements IFragmentProvider {
  @Override
  public String getFragment(EObject object, Fallback fallback) {
    String name = object instanceof Definition definition ? definition.getName() : null;
    boolean plain = name != null && ArmLiterals.instanceName(name).equals(name);
    return name != null && plain && find(object.eResource(), name) == object
        ? name.replace("#", "")
        : fallback.getFragment(object);
  }

  @Override
  public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
    return fragment.startsWith("/")
        ? fallback.getEObject(fragment)
        : find(resource, ArmLiterals.isWord(fragment) ? fragment : "#" + fragment);
  }

  private static @Nullable EObject find(Resource resource, String name) {
    IResourceDescription exports =
        ((ArmResource) resource)
            .service(IResourceDescription.Manager.class)
            .getResourceDescription(resource);
    IEObjectDescription found =
        Iterables.getFirst(
            exports.getExportedObjects(
                SyntaxPackage.Literals.DEFINITION, QualifiedName.create(name), false),
            null);
    return found == null ? null : found.getEObjectOrProxy();
  }
}
