package org.armature.engine.internal.eval;

import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Logic;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** A compiled expression. It keeps nothing of one evaluation, so all threads share it. */
public abstract class Node {
  /** For a node that only reads a variable, its place in the frame; otherwise -1. */
  private final int variable;

  protected Node() {
    this(-1);
  }

  Node(int variable) {
    this.variable = variable;
  }

  /** As {@link #eval}. Half of all operands are variables, for which this saves a virtual call. */
  final @Nullable Object value(ThreadState state, @Nullable Object[] frame) {
    return variable >= 0 ? frame[variable] : eval(state, frame);
  }

  /** The frame holds the variables, where a {@link VariableChain} puts them. */
  public abstract @Nullable Object eval(ThreadState state, @Nullable Object[] frame);

  /** Its value, if that is determinate and known without evaluating anything. */
  @Nullable Object constant() {
    return null;
  }

  final Symbol test(ThreadState state, @Nullable Object[] frame) {
    return Logic.of(eval(state, frame));
  }

  /**
   * The size of the value, or -1 if it is no aggregate. Many nodes can count without making it.
   *
   * @param enough counting may stop at this number
   */
  int size(ThreadState state, @Nullable Object[] frame, int enough) {
    Aggregate aggregate = Aggregate.from(eval(state, frame));
    return aggregate == null ? -1 : aggregate.size();
  }
}
