package org.armature.engine.internal.eval;

import java.util.Arrays;
import java.util.Objects;
import org.armature.engine.internal.plan.AlgorithmBodies;
import org.armature.engine.internal.value.InstanceEquality;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Lazy;
import org.jspecify.annotations.Nullable;

/** An algorithm, whose statements are compiled when it is first called. */
public final class Routine {
  private static final Object UNSHARED = new Object();

  final Lazy<Code> code = new Lazy<>(() -> compile(false));
  final Lazy<Code> tracedCode = new Lazy<>(() -> compile(true));
  private final ProgramCompiler compiler;
  private final Algorithm algorithm;
  private final VariableChain scope;
  private final int arity;
  private final int seed;

  /**
   * The compiled body.
   *
   * @param remembered whether calls go through the memo
   * @param recursive whether it calls itself, which makes even aggregates worth comparing as keys
   * @param constructs whether it makes instances, which is slow enough to try {@link Lookalikes}
   */
  record Code(
      Action body, int frameSize, boolean remembered, boolean recursive, boolean constructs) {}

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

  private Code compile(boolean traced) {
    synchronized (compiler) {
      Action body = new StatementCompiler(compiler, algorithm.body(), traced).body(scope);
      boolean pure = algorithm.kind() == Algorithm.Kind.FUNCTION && algorithm.enclosing() == null;
      boolean remembered =
          compiler.plans && pure && arity > 0 && AlgorithmBodies.isCostly(algorithm);
      boolean recursive = remembered && AlgorithmBodies.isRecursive(algorithm);
      return new Code(
          body,
          scope.frameSize(),
          remembered,
          recursive,
          remembered && !recursive && AlgorithmBodies.constructs(algorithm));
    }
  }

  /** Takes a new frame that holds the arguments. */
  @Nullable Object call(ThreadState state, Code compiled, @Nullable Object[] frame) {
    return compiled.remembered ? remembered(state, compiled, frame) : run(state, compiled, frame);
  }

  /**
   * As {@link #call}, for a caller that takes only a plain value out of the result. Which instance
   * that is then makes no difference, so arguments of equal content can share it.
   */
  @Nullable Object callForContent(ThreadState state, Code compiled, @Nullable Object[] frame) {
    Lookalikes arguments = compiled.constructs ? Lookalikes.of(frame, arity) : null;
    Object shared = arguments == null ? UNSHARED : shared(state, compiled, frame, arguments);
    return shared == UNSHARED ? call(state, compiled, frame) : shared;
  }

  /** The result for all arguments with this content, unless it depends on which they are. */
  private @Nullable Object shared(
      ThreadState state, Code compiled, @Nullable Object[] frame, Lookalikes arguments) {
    int place = Memo.place(seed + arguments.hashCode());
    Object result = state.memo.get(state, place, this, arguments);
    if (result == Memo.MISSING) {
      int doubts = state.doubts();
      int lookups = state.lookups();
      result = run(state, compiled, arguments.withCopies(frame));
      if (state.lookups() != lookups) {
        result = UNSHARED;
        state.setDoubts(doubts);
      }
      state.memo.put(place, this, arguments, result, state.doubts() > doubts);
    }
    return result;
  }

  private @Nullable Object remembered(ThreadState state, Code compiled, @Nullable Object[] frame) {
    int hash = seed;
    for (int i = VariableChain.FIRST_VARIABLE; i < VariableChain.FIRST_VARIABLE + arity; i++) {
      if (!Memo.isKey(frame[i], compiled.recursive)) {
        return run(state, compiled, frame);
      }
      hash = hash * 31 + InstanceEquality.identityHash(frame[i]);
    }
    int place = Memo.place(hash);
    Object key =
        arity == 1
            ? Objects.requireNonNull(frame[VariableChain.FIRST_VARIABLE])
            : Arrays.copyOfRange(
                frame, VariableChain.FIRST_VARIABLE, VariableChain.FIRST_VARIABLE + arity);
    Object result = state.memo.get(state, place, this, key);
    if (result == Memo.MISSING) {
      int doubts = state.doubts();
      result = run(state, compiled, frame);
      state.memo.put(place, this, key, result, state.doubts() > doubts);
    }
    return result;
  }

  private @Nullable Object run(ThreadState state, Code compiled, @Nullable Object[] frame) {
    state.enter(algorithm);
    compiled.body.run(state, frame);
    state.leave();
    return frame[VariableChain.RESULT];
  }

  Trace trace(ThreadState state, @Nullable Object[] frame) {
    Trace trace = new Trace();
    state.trace = trace;
    run(state, tracedCode.get(), frame);
    trace.frame = frame;
    return trace;
  }

  /** Runs the statements of a global rule. */
  public Trace trace(ThreadState state) {
    return trace(state, new Object[tracedCode.get().frameSize]);
  }
}
