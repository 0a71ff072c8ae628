package org.armature.schema;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The members of a select or enumeration, which BASED_ON may extend.
 *
 * @param <M> the kind of member
 */
public final class ExtensibleType<M> {
  private final NamedType owner;
  private final List<M> declared = new ArrayList<>();
  private final List<ExtensibleType<M>> extensions = new ArrayList<>(0);
  private @Nullable ExtensibleType<M> base;
  private boolean extensible;

  ExtensibleType(NamedType owner) {
    this.owner = owner;
  }

  /** The members that the declaration itself lists. */
  public List<M> declared() {
    return declared;
  }

  public boolean isExtensible() {
    return extensible;
  }

  public void setExtensible(boolean extensible) {
    this.extensible = extensible;
  }

  public @Nullable NamedType basedOn() {
    return base == null ? null : base.owner;
  }

  /** The caller makes sure that no chain of bases is a cycle. */
  public void setBasedOn(ExtensibleType<M> extended) {
    base = extended;
    extended.extensions.add(this);
  }

  /** What its bases list, what it lists, and what its extensions add. */
  public Set<M> all() {
    Set<M> all = new LinkedHashSet<>();
    for (ExtensibleType<M> above = base; above != null; above = above.base) {
      all.addAll(above.declared);
    }
    addWithExtensions(all);
    return all;
  }

  private void addWithExtensions(Set<M> all) {
    all.addAll(declared);
    for (ExtensibleType<M> extension : extensions) {
      extension.addWithExtensions(all);
    }
  }
}
