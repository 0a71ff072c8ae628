package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.InstanceEquality;
import org.armature.engine.internal.value.Logic;
import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.Operators;
import org.armature.engine.internal.value.Strings;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.ValueEquality;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.Entity;
import org.armature.schema.Schema;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Compiles logical operators and comparisons. */
final class ConditionCompiler {
  private ConditionCompiler() {}

  static Node not(Node operand) {
    if (operand instanceof ConstantNode) {
      return new ConstantNode(Logic.not(Logic.of(operand.constant())));
    }
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        return Logic.not(operand.test(state, frame));
      }
    };
  }

  /** AND or OR. It stops at the first operand that decides it, and keeps only that one's doubts. */
  static Node junction(ProgramCompiler compiler, Expr.Binary expr, VariableChain scope) {
    Symbol deciding = Symbol.of(expr.operator() == Operator.OR);
    Symbol neutral = Logic.not(deciding);
    List<Node> open = new ArrayList<>();
    for (Expr part : Exprs.chain(expr.operator(), expr)) {
      Node node = compiler.compile(part, scope);
      if (node.constant() == deciding) {
        return node;
      } else if (node.constant() != neutral) {
        open.add(node);
      }
    }
    if (open.isEmpty()) {
      return new ConstantNode(neutral);
    }
    Node[] operands = open.toArray(new Node[0]);
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        Symbol result = neutral;
        int before = state.doubts();
        for (Node operand : operands) {
          int earlier = state.doubts() - before;
          Symbol value = operand.test(state, frame);
          if (value == deciding) {
            state.setDoubts(state.doubts() - earlier);
            return value;
          } else if (value != neutral) {
            result = value;
          }
        }
        return result;
      }
    };
  }

  static Node xor(Node left, Node right) {
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        return Logic.xor(left.test(state, frame), right.test(state, frame));
      }
    };
  }

  /** Any operator that compares two values, but IN and LIKE. */
  static Node comparison(ProgramCompiler compiler, Expr.Binary expr, VariableChain scope) {
    Operator operator = expr.operator();
    Expr counted = Exprs.argumentOf(BuiltIn.SIZEOF, expr.left());
    if (counted != null
        && expr.right() instanceof Expr.Literal literal
        && literal.value() instanceof Long bound) {
      return sizeTest(operator, compiler.compile(counted, scope), bound);
    }
    boolean orders = isOrdering(operator);
    Node left =
        orders ? compiler.ordered(expr.left(), scope) : compiler.compile(expr.left(), scope);
    Node right =
        orders ? compiler.ordered(expr.right(), scope) : compiler.compile(expr.right(), scope);
    if (left.constant() instanceof Long first && right.constant() instanceof Long second) {
      return new ConstantNode(Symbol.of(Operators.holds(operator, first.compareTo(second))));
    }
    // EXPRESS takes arithmetic to be exact, so a calculated value may miss by its rounding.
    boolean rounded = Exprs.isCalculation(expr.left()) || Exprs.isCalculation(expr.right());
    Symbol ifEqual = Symbol.of(Operators.holds(operator, 0));
    boolean byValue = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    Schema schema = compiler.schema;
    Symbol ifLess = Symbol.of(Operators.holds(operator, -1));
    Symbol ifGreater = Symbol.of(Operators.holds(operator, 1));
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        Object one = left.value(state, frame);
        Object other = right.value(state, frame);
        if (one instanceof Long first && other instanceof Long second) {
          return first < second ? ifLess : first > second ? ifGreater : ifEqual;
        } else if (!rounded && one instanceof Double first && other instanceof Double second) {
          return first < second ? ifLess : first > second ? ifGreater : ifEqual;
        } else if (rounded && Numbers.areClose(one, other)) {
          return ifEqual;
        } else if (orders) {
          return Operators.order(state, operator, one, other);
        }
        Symbol equal =
            byValue
                ? ValueEquality.equal(state, schema, one, other)
                : InstanceEquality.same(state, one, other);
        return ifEqual == Symbol.TRUE ? equal : Logic.not(equal);
      }
    };
  }

  private static boolean isOrdering(Operator operator) {
    return operator == Operator.LESS
        || operator == Operator.LESS_OR_EQUAL
        || operator == Operator.GREATER
        || operator == Operator.GREATER_OR_EQUAL;
  }

  /** {@code SIZEOF(aggregate) operator bound}, which counts no further than it has to. */
  static Node sizeTest(Operator operator, Node aggregate, long bound) {
    Symbol less = Symbol.of(Operators.holds(operator, -1));
    Symbol equal = Symbol.of(Operators.holds(operator, 0));
    Symbol greater = Symbol.of(Operators.holds(operator, 1));
    if (aggregate.constant() instanceof Aggregate known) {
      return new ConstantNode(
          Symbol.of(Operators.holds(operator, Long.compare(known.size(), bound))));
    }
    int enough =
        (int) Math.max(1, Math.min(bound, Integer.MAX_VALUE - 1) + (equal == greater ? 0 : 1));
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        int size = aggregate.size(state, frame, enough);
        return size < 0 ? Symbol.UNKNOWN : size < bound ? less : size == bound ? equal : greater;
      }
    };
  }

  /** An interval is UNKNOWN if any of its three values is indeterminate. */
  static Node interval(ProgramCompiler compiler, Expr.Interval interval, VariableChain scope) {
    Node low = compiler.ordered(interval.low(), scope);
    Node item = compiler.ordered(interval.item(), scope);
    Node high = compiler.ordered(interval.high(), scope);
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        Object value = item.eval(state, frame);
        Symbol above =
            Operators.order(state, interval.lowOperator(), low.eval(state, frame), value);
        Symbol below =
            Operators.order(state, interval.highOperator(), value, high.eval(state, frame));
        return above == Symbol.UNKNOWN || below == Symbol.UNKNOWN
            ? Symbol.UNKNOWN
            : Logic.and(above, below);
      }
    };
  }

  static Node membership(ProgramCompiler compiler, Expr.Binary expr, VariableChain scope) {
    Node element = compiler.compile(expr.left(), scope);
    Expr typed = Exprs.argumentOf(BuiltIn.TYPEOF, expr.right());
    if (typed != null && element.constant() instanceof String name) {
      return TypeTestCompiler.has(compiler.types, compiler.typeOperand(typed, scope), name);
    }
    Node aggregate = compiler.compile(expr.right(), scope);
    Entity extent = expr.right() instanceof Expr.Extent whole ? whole.entity() : null;
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        Object value = element.value(state, frame);
        if (extent != null && value instanceof Instance instance && instance.type().isKnown()) {
          return Symbol.of(instance.index() >= 0 && instance.type().is(extent));
        }
        Aggregate members = Aggregate.from(aggregate.eval(state, frame));
        return value == null || members == null
            ? Symbol.UNKNOWN
            : state.searchable(members).contains(state, value);
      }
    };
  }

  static Node like(Node text, Node pattern) {
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        return TaggedValue.plain(text.eval(state, frame)) instanceof String one
                && TaggedValue.plain(pattern.eval(state, frame)) instanceof String other
            ? Symbol.of(Strings.like(state, one, other))
            : Symbol.UNKNOWN;
      }
    };
  }
}
