package org.armature.engine.internal.eval;

import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.Operators;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.express.program.Statement;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** A REPEAT statement. It does not run if a bound or the step is indeterminate. */
final class RepeatLoop extends Action {
  private final Node from;
  private final Node to;
  private final Node step;
  private final @Nullable Node whileCondition;
  private final @Nullable Node untilCondition;
  private final int slot;
  private final Action body;

  /** The inner scope has the counter, which runs without end if the statement has none. */
  RepeatLoop(
      ProgramCompiler compiler,
      Statement.Repeat repeat,
      VariableChain outer,
      VariableChain inner,
      Action body) {
    Statement.Counter counter = repeat.counter();
    Expr by = counter == null ? null : counter.step();
    from = counter == null ? new ConstantNode(0L) : compiler.compile(counter.from(), outer);
    to = counter == null ? new ConstantNode(Long.MAX_VALUE) : compiler.compile(counter.to(), outer);
    step = by == null ? new ConstantNode(1L) : compiler.compile(by, outer);
    whileCondition = optional(compiler, repeat.whileCondition(), inner);
    untilCondition = optional(compiler, repeat.untilCondition(), inner);
    slot = inner.slot();
    this.body = body;
  }

  private static @Nullable Node optional(
      ProgramCompiler compiler, @Nullable Expr expr, VariableChain scope) {
    return expr == null ? null : compiler.compile(expr, scope);
  }

  @Override
  Completion run(ThreadState state, @Nullable Object[] frame) {
    if (!(TaggedValue.plain(from.eval(state, frame)) instanceof Number first
        && TaggedValue.plain(to.eval(state, frame)) instanceof Number last
        && TaggedValue.plain(step.eval(state, frame)) instanceof Number by)) {
      return Completion.NEXT;
    }
    int direction = (int) Math.signum(by.doubleValue());
    Number counter = first;
    while (direction != 0 && counter != null && Numbers.compare(counter, last) != direction) {
      state.spend(1);
      frame[slot] = counter;
      if (whileCondition != null && whileCondition.test(state, frame) != Symbol.TRUE) {
        break;
      }
      Completion completion = body.run(state, frame);
      if (completion == Completion.RETURN) {
        return completion;
      } else if (completion == Completion.ESCAPE
          || untilCondition != null && untilCondition.test(state, frame) == Symbol.TRUE) {
        break;
      }
      counter = (Number) Operators.arithmetic(state, Operator.PLUS, counter, by, 0);
    }
    return Completion.NEXT;
  }
}
