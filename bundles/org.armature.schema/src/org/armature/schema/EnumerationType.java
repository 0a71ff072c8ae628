package org.armature.schema;

import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An ENUMERATION. */
public final class EnumerationType extends NamedType {
  private final ExtensibleType<Symbol> members = new ExtensibleType<>(this);
  private volatile @Nullable Set<Symbol> items;

  public EnumerationType(String name, String module) {
    super(name, module);
  }

  public ExtensibleType<Symbol> members() {
    return members;
  }

  /** Every item that a value may be, in the order of declaration. */
  public Set<Symbol> items() {
    Set<Symbol> known = items;
    if (known == null) {
      known = Collections.unmodifiableSet(members.all());
      items = known;
    }
    return known;
  }
}
