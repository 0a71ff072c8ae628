package org.armature.engine.internal.eval;

import java.util.List;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Expr;
import org.armature.express.program.Statement;
import org.jspecify.annotations.Nullable;

/** Compiles calls of the schema's functions and procedures. */
final class CallCompiler {
  private final Routine routine;
  private final Node[] arguments;
  private final int linkLevels;

  private CallCompiler(
      ProgramCompiler compiler, Algorithm callee, List<Expr> given, VariableChain scope) {
    routine = compiler.routine(callee);
    List<Algorithm.Parameter> parameters = callee.body().parameters();
    arguments = new Node[parameters.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          given.size() == arguments.length
              ? compiler.passed(given.get(i), parameters.get(i).type(), scope)
              : ProgramCompiler.flaw(callee + " is called with " + given.size() + " arguments");
    }
    linkLevels = callee.enclosing() == null ? -1 : scope.level() - routine.scope().level() + 1;
  }

  private @Nullable Object[] newFrame(
      Routine.Code code, ThreadState state, @Nullable Object[] caller) {
    @Nullable Object[] frame = new Object[code.frameSize()];
    for (int i = 0; i < arguments.length; i++) {
      frame[VariableChain.FIRST_VARIABLE + i] = arguments[i].value(state, caller);
    }
    if (linkLevels >= 0) {
      frame[VariableChain.LINK] = VariableChain.outer(caller, linkLevels);
    }
    return frame;
  }

  static Node function(ProgramCompiler compiler, Expr.Call expr, VariableChain scope) {
    CallCompiler call = new CallCompiler(compiler, expr.function(), expr.arguments(), scope);
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        Routine.Code code = call.routine.code.get();
        return call.routine.call(state, code, call.newFrame(code, state, frame));
      }
    };
  }

  /** Like {@link #function}, for a caller that takes only a plain value out of the result. */
  static Node forContent(ProgramCompiler compiler, Expr.Call expr, VariableChain scope) {
    CallCompiler call = new CallCompiler(compiler, expr.function(), expr.arguments(), scope);
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        Routine.Code code = call.routine.code.get();
        return call.routine.callForContent(state, code, call.newFrame(code, state, frame));
      }
    };
  }

  /** Like {@link #function}, but its value is the {@link Trace} of the call. */
  static Node traced(ProgramCompiler compiler, Expr.Call expr, VariableChain scope) {
    CallCompiler call = new CallCompiler(compiler, expr.function(), expr.arguments(), scope);
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        return call.routine.trace(
            state, call.newFrame(call.routine.tracedCode.get(), state, frame));
      }
    };
  }

  static Action procedure(ProgramCompiler compiler, Statement.Call statement, VariableChain scope) {
    CallCompiler call =
        new CallCompiler(compiler, statement.procedure(), statement.arguments(), scope);
    List<Algorithm.Parameter> parameters = statement.procedure().body().parameters();
    VariableCompiler.@Nullable Place[] results =
        new VariableCompiler.Place[Math.min(parameters.size(), statement.arguments().size())];
    for (int i = 0; i < results.length; i++) {
      results[i] =
          parameters.get(i).byReference()
              ? VariableCompiler.place(compiler, statement.arguments().get(i), scope)
              : null;
    }
    return new Action() {
      @Override
      Completion run(ThreadState state, @Nullable Object[] frame) {
        Routine.Code code = call.routine.code.get();
        @Nullable Object[] callee = call.newFrame(code, state, frame);
        call.routine.call(state, code, callee);
        for (int i = 0; i < results.length; i++) {
          if (results[i] != null) {
            results[i].store(state, frame, callee[VariableChain.FIRST_VARIABLE + i]);
          }
        }
        return Completion.NEXT;
      }
    };
  }
}
