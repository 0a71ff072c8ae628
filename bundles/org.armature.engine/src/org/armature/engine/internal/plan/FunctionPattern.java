package org.armature.engine.internal.plan;

import java.util.List;
import org.armature.schema.Attribute;

/** What a function computes, where there is a quicker way than to run it. */
public sealed interface FunctionPattern {
  /**
   * From an instance to those that use it.
   *
   * @param role as USEDIN takes it
   * @param types the user must be of one of these, named as TYPEOF does; empty for any
   */
  record Hop(String role, List<String> types) {
    /** Equal for equal hops. */
    public String key() {
      return String.join(" ", types).concat("/").concat(role);
    }
  }

  /** {@code f(aggregate)}: its elements as a set. */
  record ToSet() implements FunctionPattern {}

  /** {@code f(item, [])}: all other instances that repeated hops lead to. */
  record Reach(Hop up) implements FunctionPattern {}

  /** {@code f(item)}: all that one last hop leads to, from the item and from what it reaches. */
  record Gather(Hop up, Hop last) implements FunctionPattern {}

  /** {@code f(item, other)}: whether an inverse attribute of the other has anything gathered. */
  record Meet(Gather gather, Attribute inverse) implements FunctionPattern {}
}
