package org.armature.schema.ecore;

import org.armature.schema.data.Instance;
import org.eclipse.emf.ecore.EObject;

/** A resource that knows what its objects are called in their file. */
public interface NamedObjects {
  /** A new opaque instance with the object's name, if it has one. */
  Instance newInstance(EObject object);
}
