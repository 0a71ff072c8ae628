package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.armature.engine.internal.plan.LoopInputs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.express.program.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A loop whose long passes go through {@link Reruns}. A parameter counts as an input only if the
 * pass used it as a whole, so two instances that refer to the same others share a pass.
 */
final class RememberedLoop extends Action {
  private final Action loop;
  private final Node source;

  /** The watched parameters come first. */
  private final Node[] inputs;

  /** For each watched parameter, the slot that a use of it sets. */
  private final List<Integer> marks = new ArrayList<>();

  private final List<Integer> outputs = new ArrayList<>();

  private record Outcome(Completion completion, @Nullable Object[] frame) {}

  /** Takes what compiles the loop itself in a scope. */
  static Action of(
      ProgramCompiler compiler,
      @Nullable LoopInputs loop,
      VariableChain scope,
      Function<VariableChain, Action> plain) {
    if (loop == null) {
      return plain.apply(scope);
    }
    for (String name : loop.variables()) {
      VariableChain variable = scope.find(name);
      if (variable != null && (variable.alias() != null || variable.level() != scope.level())) {
        return plain.apply(scope);
      }
    }
    return new RememberedLoop(compiler, loop, scope, plain);
  }

  private RememberedLoop(
      ProgramCompiler compiler,
      LoopInputs used,
      VariableChain outer,
      Function<VariableChain, Action> plain) {
    List<Node> nodes = new ArrayList<>();
    VariableChain scope = outer;
    for (String name : used.variables()) {
      VariableChain variable = outer.find(name);
      if (variable == null) {
        continue;
      }
      boolean assigned = used.assigned().contains(name);
      if (!assigned && variable.kind() == VariableChain.Kind.PARAMETER) {
        scope = scope.with(VariableChain.Kind.WATCHED, name, variable.type());
        variable = scope;
      }
      if (variable.kind() == VariableChain.Kind.WATCHED) {
        nodes.add(marks.size(), VariableCompiler.slot(variable.unwatched().slot()));
        marks.add(variable.slot());
      } else {
        nodes.add(VariableCompiler.read(compiler, name, outer, true));
      }
      if (assigned) {
        outputs.add(variable.slot());
      }
    }
    for (Expr.Access reference : used.references()) {
      VariableChain holder = scope.find(Expr.baseOf(reference));
      if (holder != null && holder.kind() == VariableChain.Kind.WATCHED) {
        nodes.add(compiler.compile(reference, scope));
      }
    }
    inputs = nodes.toArray(new Node[0]);
    source = VariableCompiler.read(compiler, used.source().name(), outer, false);
    loop = plain.apply(scope);
  }

  @Override
  Completion run(ThreadState state, @Nullable Object[] frame) {
    return source.eval(state, frame) instanceof Aggregate all
            && all.size() >= Reruns.FEWEST_ELEMENTS
        ? rerun(state, frame, all)
        : loop.run(state, frame);
  }

  private Completion rerun(ThreadState state, @Nullable Object[] frame, Aggregate all) {
    int doubts = state.doubts();
    @Nullable Object[] values = new Object[inputs.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = inputs[i].eval(state, frame);
    }
    // A reference that cannot be read looks like an unset one.
    if (state.doubts() > doubts) {
      state.setDoubts(doubts);
      return loop.run(state, frame);
    }
    Object known =
        Reruns.outcome(state, this, all, values, marks.size(), () -> pass(state, frame, values));
    Outcome outcome = (Outcome) Objects.requireNonNull(known);
    for (int slot : outputs) {
      frame[slot] = outcome.frame[slot];
    }
    // An enclosing loop watches through the same slots.
    for (int slot : marks) {
      frame[slot] = frame[slot] != null ? frame[slot] : outcome.frame[slot];
    }
    if (outcome.completion == Completion.RETURN) {
      frame[VariableChain.RESULT] = outcome.frame[VariableChain.RESULT];
    }
    return outcome.completion;
  }

  private Outcome pass(ThreadState state, @Nullable Object[] frame, @Nullable Object[] values) {
    @Nullable Object[] own = frame.clone();
    for (int slot : marks) {
      own[slot] = null;
    }
    Completion completion = loop.run(state, own);
    for (int i = 0; i < marks.size(); i++) {
      values[i] = own[marks.get(i)] == null ? Reruns.UNREAD : values[i];
    }
    return new Outcome(completion, own);
  }
}
