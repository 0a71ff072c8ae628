package org.armature.schema.ecore;

import org.eclipse.emf.ecore.InternalEObject;

/** An object that knows which others refer to it, as EXPRESS's inverse attributes require. */
public interface Referable extends InternalEObject {
  BackReferences backReferences();
}
