package org.armature.ocl.internal;

import java.util.List;
import java.util.Set;
import org.armature.schema.Schema;
import org.armature.schema.ecore.Metamodel;
import org.jspecify.annotations.Nullable;

/**
 * What all OCL over a bundled schema can use: its Ecore packages, and its own definitions.
 *
 * @param schema null for one that is not bundled
 * @param ownScopes the packages that its own rules name, for which Ecore need not be loaded
 */
public record BundledOcl(
    @Nullable Schema schema, Set<String> ownScopes, List<OclRule> definitions) {
  private static final BundledOcl NONE = new BundledOcl(null, Set.of(), List.of());

  /** Empty for a schema that is not bundled. */
  public static BundledOcl of(Schema schema) {
    return schema.attachment(BundledOcl.class, () -> NONE);
  }

  boolean hasPackage(String name) {
    return schema != null
        && !name.isEmpty()
        && (ownScopes.contains(name)
            || Metamodel.of(schema).packages().stream()
                .anyMatch(ePackage -> ePackage.getName().equals(name)));
  }
}
