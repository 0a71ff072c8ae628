package org.armature.text.internal.resource;

import org.armature.schema.ecore.ObjectReader;
import org.armature.text.syntax.Definition;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.impl.DefaultResourceDescriptionStrategy;
import org.eclipse.xtext.util.IAcceptor;

/** Exports each named instance, whether as its syntax or as an object of the generated model. */
public class ArmDescriptionStrategy extends DefaultResourceDescriptionStrategy {
  private final IQualifiedNameConverter names = new IQualifiedNameConverter.DefaultImpl();

  @Override
  public boolean createEObjectDescriptions(EObject object, IAcceptor<IEObjectDescription> exports) {
    String name =
        object instanceof Definition definition
            ? definition.getName()
            : object.eResource() instanceof ObjectReader.Naming file
                ? file.newInstance(object).name()
                : null;
    if (name != null && !name.isEmpty()) {
      exports.accept(EObjectDescription.create(names.toQualifiedName(name), object));
    }
    return object.eContainer() == null;
  }
}
