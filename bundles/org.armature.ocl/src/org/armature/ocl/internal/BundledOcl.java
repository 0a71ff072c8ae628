package org.armature.ocl.internal;

import java.util.List;
import org.armature.schema.Schema;
import org.eclipse.emf.ecore.EPackage;

/** What all OCL over a bundled schema can use: its Ecore packages, and its own definitions. */
public record BundledOcl(List<EPackage> packages, List<OclRule> definitions) {
  private static final BundledOcl NONE = new BundledOcl(List.of(), List.of());

  /** Empty for a schema that is not bundled. */
  public static BundledOcl of(Schema schema) {
    return schema.attachment(BundledOcl.class, () -> NONE);
  }

  boolean hasPackage(String name) {
    return packages.stream().anyMatch(ePackage -> ePackage.getName().equals(name));
  }
}
