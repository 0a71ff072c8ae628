package org.armature.engine.internal.eval;

import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Logic;
import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.Strings;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.TypeOf;
import org.armature.engine.internal.value.ValueEquality;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Compiles calls of the built-in functions. */
final class BuiltInCompiler {
  private BuiltInCompiler() {}

  static Node call(ProgramCompiler compiler, Expr.BuiltInCall call, VariableChain scope) {
    BuiltIn function = call.function();
    Expr argument = call.arguments().get(0);
    Node first =
        function == BuiltIn.TYPEOF
            ? compiler.typeOperand(argument, scope)
            : compiler.compile(argument, scope);
    Node second = function.arity() > 1 ? compiler.compile(call.arguments().get(1), scope) : first;
    return switch (function) {
      case SIZEOF -> sizeOf(first);
      case HIINDEX ->
          neverArray(argument, scope) ? sizeOf(first) : strict(compiler, function, first, second);
      case USEDIN -> UsageCompiler.usedIn(compiler, first, second, alwaysExists(argument, scope));
      case ROLESOF -> UsageCompiler.rolesOf(compiler, first);
      case EXISTS -> exists(first);
      case NVL -> nvl(first, second);
      case TYPEOF -> typeOf(compiler.types, first);
      case LOBOUND, HIBOUND -> bound(compiler, call, first, scope);
      default -> strict(compiler, function, first, second);
    };
  }

  private static boolean alwaysExists(Expr expr, VariableChain scope) {
    VariableChain variable = scope.find(expr);
    return expr instanceof Expr.Self
        || variable != null && variable.kind() == VariableChain.Kind.RUNNING;
  }

  private static boolean neverArray(Expr expr, VariableChain scope) {
    DeclaredType.Aggregate type = StaticTypes.aggregate(StaticTypes.of(expr, scope));
    return expr instanceof Expr.Extent
        || type != null && type.kind() != null && type.kind() != AggregateType.Kind.ARRAY;
  }

  private static Node sizeOf(Node aggregate) {
    if (aggregate.constant() instanceof Aggregate known) {
      return new ConstantNode((long) known.size());
    }
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        int size = aggregate.size(state, frame, Integer.MAX_VALUE);
        return size < 0 ? null : Long.valueOf(size);
      }
    };
  }

  private static Node exists(Node operand) {
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        return Symbol.of(operand.value(state, frame) != null);
      }
    };
  }

  private static Node nvl(Node operand, Node substitute) {
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        Object value = operand.value(state, frame);
        return value != null ? value : substitute.eval(state, frame);
      }
    };
  }

  private static Node typeOf(TypeOf types, Node operand) {
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        return types.of(state, operand.value(state, frame));
      }
    };
  }

  /** A bound as the aggregate's attribute declares it, or else as its variable does. */
  private static Node bound(
      ProgramCompiler compiler, Expr.BuiltInCall call, Node operand, VariableChain scope) {
    boolean lower = call.function() == BuiltIn.LOBOUND;
    DeclaredType.Aggregate type =
        StaticTypes.aggregate(StaticTypes.of(call.arguments().get(0), scope));
    Expr declared = type == null ? null : lower ? type.lower() : type.upper();
    boolean evaluable =
        declared instanceof Expr.Literal || call.arguments().get(0) instanceof Expr.Variable;
    Node otherwise =
        declared != null && evaluable
            ? compiler.compile(declared, scope)
            : new ConstantNode(lower ? Long.valueOf(0) : null);
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        Aggregate aggregate = Aggregate.from(operand.value(state, frame));
        if (aggregate == null) {
          return null;
        } else if (aggregate.kind() == AggregateType.Kind.ARRAY) {
          return (long) aggregate.firstIndex() + (lower ? 0 : aggregate.size() - 1);
        }
        AggregateType own = aggregate.declared();
        if (own == null) {
          return otherwise.eval(state, frame);
        }
        int bound = lower ? own.lower() : own.upper();
        return bound == AggregateType.UNBOUNDED ? null : Long.valueOf(bound);
      }
    };
  }

  /** A function that is indeterminate or UNKNOWN if an argument is indeterminate. */
  private static Node strict(ProgramCompiler compiler, BuiltIn function, Node first, Node second) {
    boolean logical =
        function == BuiltIn.ODD || function == BuiltIn.VALUE_IN || function == BuiltIn.VALUE_UNIQUE;
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        Object one = TaggedValue.plain(first.eval(state, frame));
        Object other = function.arity() > 1 ? TaggedValue.plain(second.eval(state, frame)) : one;
        Object result =
            one == null || other == null ? null : apply(compiler, state, function, one, other);
        return logical ? Logic.of(result) : result;
      }
    };
  }

  private static @Nullable Object apply(
      ProgramCompiler compiler, ThreadState state, BuiltIn function, Object one, Object other) {
    if (one instanceof Aggregate aggregate) {
      return switch (function) {
        case LOINDEX -> (long) aggregate.firstIndex();
        case HIINDEX -> (long) aggregate.firstIndex() + aggregate.size() - 1;
        case VALUE_IN -> ValueEquality.contains(state, compiler.schema, aggregate, other);
        case VALUE_UNIQUE -> ValueEquality.unique(state, compiler.schema, aggregate);
        default -> null;
      };
    } else if (one instanceof String text) {
      return switch (function) {
        case LENGTH -> (Object) (long) text.codePointCount(0, text.length());
        case VALUE -> Strings.value(text);
        default -> null;
      };
    } else if (one instanceof Number number) {
      if (function == BuiltIn.ATAN && other instanceof Number divisor) {
        return Numbers.real(StrictMath.atan(number.doubleValue() / (divisor.doubleValue() + 0.0)));
      }
      return function == BuiltIn.FORMAT && other instanceof String format
          ? Strings.format(number, format)
          : Numbers.apply(function, number);
    }
    return function == BuiltIn.BLENGTH && one instanceof Expr.Bits bits
        ? Long.valueOf(bits.digits().length())
        : null;
  }
}
