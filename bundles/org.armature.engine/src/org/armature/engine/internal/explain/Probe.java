package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.armature.engine.internal.eval.Node;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.eval.Trace;
import org.armature.engine.internal.eval.VariableChain;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Operators;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Lazy;
import org.armature.express.program.Operator;
import org.jspecify.annotations.Nullable;

/** An expression with its spelling, each of whose parts can be evaluated on its own. */
public final class Probe {
  final Expr expr;
  final VariableChain scope;
  private final Probes probes;
  private final Lazy<Node> node;
  private final Lazy<Node> traced;
  private final Lazy<String> text;
  private final Lazy<List<Probe>> operands = new Lazy<>(this::split);
  private final Lazy<Boolean> constant = new Lazy<>(this::hasOnlyConstants);
  private @Nullable List<Probe> locals;
  private @Nullable Probe types;
  private @Nullable Probe derivation;

  public Probe(Probes probes, Expr expr, VariableChain scope) {
    this.probes = probes;
    this.expr = expr;
    this.scope = scope;
    node = new Lazy<>(() -> probes.compiler.compile(expr, scope));
    traced = new Lazy<>(() -> probes.compiler.traced((Expr.Call) expr, scope));
    text = new Lazy<>(() -> probes.spell(expr));
  }

  public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
    return node.get().eval(state, roomy(frame));
  }

  /** Runs the call that this is, and notes how its result came about. */
  Trace trace(ThreadState state, @Nullable Object[] frame) {
    return (Trace) Objects.requireNonNull(traced.get().eval(state, roomy(frame)));
  }

  private @Nullable Object[] roomy(@Nullable Object[] frame) {
    int size = scope.frameSize();
    return frame.length >= size ? frame : Arrays.copyOf(frame, size);
  }

  /** A copy of a frame in which the variable of the query whose condition this is has a value. */
  @Nullable Object[] bind(@Nullable Object[] frame, @Nullable Object element) {
    @Nullable Object[] bound = Arrays.copyOf(frame, Math.max(frame.length, scope.frameSize()));
    bound[scope.slot()] = element;
    return bound;
  }

  /** Its operands, where a chain of ANDs or of ORs counts as one operation. */
  List<Probe> operands() {
    return operands.get();
  }

  private List<Probe> split() {
    List<Probe> parts = new ArrayList<>();
    Operator junction = junction();
    for (Expr operand : junction == null ? Exprs.operands(expr) : Exprs.chain(junction, expr)) {
      VariableChain own =
          expr instanceof Expr.Query query && !parts.isEmpty() ? scope.inside(query) : scope;
      parts.add(new Probe(probes, operand, own));
    }
    return parts;
  }

  Probe operand(int index) {
    return operands().get(index);
  }

  /** AND or OR, if it is one of those. */
  @Nullable Operator junction() {
    return expr instanceof Expr.Binary binary
            && (binary.operator() == Operator.AND || binary.operator() == Operator.OR)
        ? binary.operator()
        : null;
  }

  boolean isNegation() {
    return expr instanceof Expr.Unary unary && unary.operator() == Operator.NOT;
  }

  /** Whether its spelling already shows its value. */
  boolean isConstant() {
    return constant.get();
  }

  private boolean hasOnlyConstants() {
    return Exprs.freeVariables(expr).isEmpty()
        && !Exprs.any(expr, part -> part instanceof Expr.Extent || part instanceof Expr.Call);
  }

  /** In a test such as {@code SIZEOF(QUERY(...)) = 0}, which one element decides, the query. */
  @Nullable Probe quantified() {
    for (int side = 0;
        side < 2 && expr instanceof Expr.Binary test && test.operator().precedence() == 1;
        side++) {
      if (Exprs.argumentOf(BuiltIn.SIZEOF, operand(side).expr) instanceof Expr.Query
          && operand(1 - side).expr instanceof Expr.Literal literal
          && literal.value() instanceof Long bound) {
        int sign = side == 0 ? 1 : -1;
        boolean none = Operators.holds(test.operator(), sign * Long.compare(0, bound));
        boolean one = Operators.holds(test.operator(), sign * Long.compare(1, bound));
        boolean two = Operators.holds(test.operator(), sign * Long.compare(2, bound));
        return none != one && one == two ? operand(side).operand(0) : null;
      }
    }
    return null;
  }

  /** The local variables of the function in which this stands. */
  synchronized List<Probe> locals(Algorithm function) {
    if (locals == null) {
      locals = new ArrayList<>();
      for (Algorithm.Local local : function.body().locals()) {
        locals.add(new Probe(probes, new Expr.Variable(local.name()), scope));
      }
    }
    return locals;
  }

  /** TYPEOF of this. */
  synchronized Probe types() {
    if (types == null) {
      types = new Probe(probes, new Expr.BuiltInCall(BuiltIn.TYPEOF, List.of(expr)), scope);
    }
    return types;
  }

  /** If this reads a derived attribute of SELF, the expression that derives it. */
  synchronized @Nullable Probe derivation() {
    if (derivation == null
        && expr instanceof Expr.AttributeOf access
        && access.target() instanceof Expr.Self) {
      Expr derived = probes.compiler.program.derivation(access.attribute());
      derivation = derived == null ? null : new Probe(probes, derived, scope);
    }
    return derivation;
  }

  String text() {
    return text.get();
  }
}
