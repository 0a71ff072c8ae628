package org.armature.engine.internal.eval;

import java.util.Arrays;
import java.util.Objects;
import org.armature.engine.internal.plan.Bodies;
import org.armature.engine.internal.value.InstanceEquality;
import org.armature.express.program.Algorithm;
import org.jspecify.annotations.Nullable;

/** An algorithm, whose statements are compiled when it is first called. */
public final class Routine {
  private final ProgramCompiler compiler;
  private final Algorithm algorithm;
  private final VariableChain scope;
  private final int arity;
  private final int seed;
  private volatile @Nullable Code code;
  private volatile @Nullable Code tracedCode;

  /**
   * The compiled body.
   *
   * @param remembered whether calls go through the memo
   * @param recursive whether it calls itself, which makes even aggregates worth comparing as keys
   */
  record Code(Action body, int frameSize, boolean remembered, boolean recursive) {}

  Routine(ProgramCompiler compiler, Algorithm algorithm) {
    this.compiler = compiler;
    this.algorithm = algorithm;
    Algorithm enclosing = algorithm.enclosing();
    VariableChain names =
        enclosing == null ? VariableChain.of(null) : compiler.routine(enclosing).scope.nested();
    for (Algorithm.Parameter parameter : algorithm.body().parameters()) {
      names = names.with(VariableChain.Kind.PARAMETER, parameter.name(), parameter.type());
    }
    for (Algorithm.Local local : algorithm.body().locals()) {
      names = names.with(VariableChain.Kind.LOCAL, local.name(), local.type());
    }
    scope = names;
    arity = algorithm.body().parameters().size();
    seed = algorithm.name().hashCode();
  }

  /** Its parameters and local variables. */
  public VariableChain scope() {
    return scope;
  }

  Code code() {
    Code known = code;
    return known != null ? known : compile(false);
  }

  Code tracedCode() {
    Code known = tracedCode;
    return known != null ? known : compile(true);
  }

  private Code compile(boolean traced) {
    synchronized (compiler) {
      Code known = traced ? tracedCode : code;
      if (known == null) {
        Action body = new StatementCompiler(compiler, algorithm.body(), traced).body(scope);
        boolean pure = algorithm.kind() == Algorithm.Kind.FUNCTION && algorithm.enclosing() == null;
        boolean remembered = compiler.plans && pure && arity > 0 && Bodies.isCostly(algorithm);
        known =
            new Code(
                body, scope.frameSize(), remembered, remembered && Bodies.isRecursive(algorithm));
        if (traced) {
          tracedCode = known;
        } else {
          code = known;
        }
      }
      return known;
    }
  }

  /** Takes a new frame that holds the arguments. */
  @Nullable Object call(ThreadState cx, Code compiled, @Nullable Object[] frame) {
    int hash = seed;
    for (int i = VariableChain.FIRST_VARIABLE; i < VariableChain.FIRST_VARIABLE + arity; i++) {
      if (!compiled.remembered || !Memo.isKey(frame[i], compiled.recursive)) {
        return run(cx, compiled, frame);
      }
      hash = hash * 31 + InstanceEquality.identityHash(frame[i]);
    }
    if (arity == 0) {
      return run(cx, compiled, frame);
    }
    int place = Memo.place(hash);
    Object key =
        arity == 1
            ? Objects.requireNonNull(frame[VariableChain.FIRST_VARIABLE])
            : Arrays.copyOfRange(
                frame, VariableChain.FIRST_VARIABLE, VariableChain.FIRST_VARIABLE + arity);
    Object result = cx.memo.get(cx, place, this, key);
    if (result == Memo.MISSING) {
      int doubts = cx.doubts();
      result = run(cx, compiled, frame);
      cx.memo.put(place, this, key, result, cx.doubts() > doubts);
    }
    return result;
  }

  private @Nullable Object run(ThreadState cx, Code compiled, @Nullable Object[] frame) {
    cx.enter(algorithm);
    compiled.body.run(cx, frame);
    cx.leave();
    return frame[VariableChain.RESULT];
  }

  Trace trace(ThreadState cx, @Nullable Object[] frame) {
    Trace trace = new Trace();
    cx.trace = trace;
    run(cx, tracedCode(), frame);
    trace.frame = frame;
    return trace;
  }

  /** Runs the statements of a global rule. */
  public Trace trace(ThreadState cx) {
    return trace(cx, new Object[tracedCode().frameSize]);
  }
}
