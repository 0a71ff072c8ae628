package org.armature.engine.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.AggregateOperators;
import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.Operators;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.TypeOf;
import org.armature.engine.internal.value.UnfinishedException;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Constant;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.express.program.Program;
import org.armature.schema.Attribute;
import org.armature.schema.EnumerationType;
import org.armature.schema.Schema;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a program for one population, each part when it is first needed. Any thread may call it;
 * all compiling happens under its lock.
 */
public final class ProgramCompiler {
  final Schema schema;
  final Program program;
  final Extents census;
  final TypeOf types;
  final boolean plans;
  final PlannedCalls planned = new PlannedCalls(this);
  private final AttributeCompiler attributes = new AttributeCompiler(this);
  private final Supplier<Referrers> referrers;
  private final Map<Algorithm, Routine> routines = new IdentityHashMap<>();
  private final Map<Constant, Node> constants = new IdentityHashMap<>();
  private final Map<String, Optional<Role>> roles = new ConcurrentHashMap<>();

  /**
   * Compiles nothing yet.
   *
   * @param plans false to evaluate every query and function as it is written
   */
  public ProgramCompiler(
      Schema schema,
      Program program,
      Extents census,
      Supplier<Referrers> referrers,
      boolean plans) {
    this.schema = schema;
    this.program = program;
    this.census = census;
    this.referrers = referrers;
    this.plans = plans;
    types = new TypeOf(schema);
  }

  public Schema schema() {
    return schema;
  }

  public TypeOf types() {
    return types;
  }

  Referrers referrers() {
    return referrers.get();
  }

  @Nullable Role role(String name) {
    Optional<Role> role = roles.get(name);
    if (role == null) {
      role = Optional.ofNullable(Role.named(this, name));
      roles.put(name, role);
    }
    return role.orElse(null);
  }

  public synchronized Routine routine(Algorithm algorithm) {
    Routine routine = routines.get(algorithm);
    if (routine == null) {
      routine = new Routine(this, algorithm);
      routines.put(algorithm, routine);
    }
    return routine;
  }

  /** Whether calls of a function are answered without running it. */
  public synchronized boolean isPlanned(Algorithm function) {
    return !(planned.shapeOf(function) instanceof FunctionPattern.Other);
  }

  /** Compiles a rule or bound of an entity or type. */
  public Formula formula(Expr expr, Type self) {
    VariableChain scope = VariableChain.of(self);
    return new Formula(compile(expr, scope), scope);
  }

  /** Compiles the reading of any kind of attribute. */
  public Formula attribute(Attribute attribute) {
    return formula(new Expr.AttributeOf(Expr.SELF, attribute), attribute.owner());
  }

  public synchronized Node compile(Expr expr, VariableChain scope) {
    if (expr instanceof Expr.Literal literal) {
      return new ConstantNode(literal.value());
    } else if (expr instanceof Expr.Variable variable) {
      return VariableCompiler.read(this, variable.name(), scope, true);
    } else if (expr instanceof Expr.Self) {
      return VariableCompiler.slot(VariableChain.LINK);
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary, scope);
    } else if (expr instanceof Expr.AttributeOf || expr instanceof Expr.AttributeNamed) {
      return attributes.access(expr, scope, false);
    } else if (expr instanceof Expr.BuiltInCall call) {
      return BuiltInCompiler.call(this, call, scope);
    } else if (expr instanceof Expr.Query query) {
      return QueryCompiler.query(this, query, scope);
    } else if (expr instanceof Expr.Extent extent) {
      return QueryCompiler.extent(census, extent.entity());
    } else if (expr instanceof Expr.Unary unary) {
      return unary(unary.operator(), compile(unary.operand(), scope));
    } else if (expr instanceof Expr.Call call) {
      Node quick = planned.call(call, scope);
      return quick != null ? quick : CallCompiler.function(this, call, scope);
    } else if (expr instanceof Expr.Index index) {
      return index(index, scope);
    } else if (expr instanceof Expr.Group group) {
      return AttributeCompiler.group(compile(group.target(), scope), group.entity());
    } else if (expr instanceof Expr.Item item) {
      return new ConstantNode(item.symbol());
    } else if (expr instanceof Expr.Aggregate aggregate) {
      return ConstructorCompiler.aggregate(this, aggregate, scope);
    } else if (expr instanceof Expr.Construct call) {
      return ConstructorCompiler.entity(this, call, scope);
    } else if (expr instanceof Expr.ConstantValue value) {
      return constant(value.constant());
    } else if (expr instanceof Expr.Interval interval) {
      return ConditionCompiler.interval(this, interval, scope);
    } else if (expr instanceof Expr.Slice slice) {
      return slice(
          compile(slice.target(), scope), compile(slice.from(), scope), compile(slice.to(), scope));
    }
    return flaw(((Expr.Flawed) expr).reason());
  }

  /** The argument of TYPEOF. A group qualifier there leaves only that entity's part of a value. */
  Node typeOperand(Expr expr, VariableChain scope) {
    Node value = tagged(expr, scope);
    if (!(expr instanceof Expr.Group group)) {
      return value;
    }
    Instance part = new Instance(schema.instanceType(group.entity()));
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
        return value.eval(cx, frame) == null ? null : part;
      }
    };
  }

  /** Like {@link #compile}, for a value that is to carry its defined type or enumeration. */
  private Node tagged(Expr expr, VariableChain scope) {
    if (expr instanceof Expr.AttributeOf || expr instanceof Expr.AttributeNamed) {
      return attributes.access(expr, scope, true);
    }
    Node value = compile(expr, scope);
    Type type = StaticTypes.plain(StaticTypes.of(expr, scope));
    if (!TaggedValue.isTag(type)) {
      return value;
    }
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
        return TaggedValue.of(type, value.eval(cx, frame));
      }
    };
  }

  /** An operand of an ordering, where an item has to say which enumeration it is of. */
  Node ordered(Expr expr, VariableChain scope) {
    Type type = StaticTypes.plain(StaticTypes.of(expr, scope));
    boolean maybeItem =
        type == null
            ? expr instanceof Expr.AttributeNamed
            : type.underlying() instanceof EnumerationType;
    return maybeItem ? tagged(expr, scope) : compile(expr, scope);
  }

  /** A value for something of this type, not yet converted to it. */
  Node passed(Expr expr, @Nullable DeclaredType type, VariableChain scope) {
    return StaticTypes.needsTag(type) ? tagged(expr, scope) : compile(expr, scope);
  }

  Node assigned(Expr expr, @Nullable DeclaredType type, VariableChain scope) {
    return AggregateCoercion.of(this, passed(expr, type, scope), type, scope);
  }

  static Node flaw(String reason) {
    return new Node() {
      @Override
      public Object eval(ThreadState cx, @Nullable Object[] frame) {
        throw new UnfinishedException("the schema has a flaw: " + reason);
      }
    };
  }

  private Node binary(Expr.Binary expr, VariableChain scope) {
    return switch (expr.operator()) {
      case AND, OR -> ConditionCompiler.junction(this, expr, scope);
      case XOR -> ConditionCompiler.xor(compile(expr.left(), scope), compile(expr.right(), scope));
      case IN -> ConditionCompiler.membership(this, expr, scope);
      case LIKE ->
          ConditionCompiler.like(compile(expr.left(), scope), compile(expr.right(), scope));
      case COMBINE ->
          ConstructorCompiler.combination(
              schema, compile(expr.left(), scope), compile(expr.right(), scope));
      case PLUS, MINUS, TIMES, DIVIDE, DIV, MOD, POWER -> arithmetic(expr, scope);
      default ->
          ConditionCompiler.comparison(this, expr.operator(), expr.left(), expr.right(), scope);
    };
  }

  private Node arithmetic(Expr.Binary expr, VariableChain scope) {
    Operator operator = expr.operator();
    Node left = compile(expr.left(), scope);
    Node right = compile(expr.right(), scope);
    if (left instanceof ConstantNode one && right instanceof ConstantNode other) {
      if (one.value instanceof Number first && other.value instanceof Number second) {
        return new ConstantNode(Numbers.apply(operator, first, second));
      } else if (operator == Operator.PLUS
          && one.value instanceof String start
          && other.value instanceof String end) {
        return new ConstantNode(start.concat(end));
      }
    }
    Expr typed =
        Exprs.argumentOf(BuiltIn.TYPEOF, left instanceof ConstantNode ? expr.right() : expr.left());
    if (operator == Operator.TIMES
        && typed != null
        && (left instanceof ConstantNode ? left : right) instanceof ConstantNode fixed
        && fixed.value instanceof Aggregate names) {
      return TypeTestCompiler.common(types, typeOperand(typed, scope), names);
    }
    int depth =
        StaticTypes.depth(StaticTypes.of(Exprs.chain(Operator.PLUS, expr.left()).get(0), scope));
    int rightDepth = StaticTypes.depth(StaticTypes.of(expr.right(), scope));
    boolean addsRow = operator == Operator.PLUS && rightDepth > 0 && depth > rightDepth;
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
        Object one = left.eval(cx, frame);
        Object other = right.eval(cx, frame);
        // Only its declaration tells that an empty aggregate is an element.
        if (addsRow
            && one instanceof Aggregate rows
            && other instanceof Aggregate row
            && row.size() == 0) {
          return AggregateOperators.as(cx, rows, rows.kind()).with(cx, row);
        }
        return Operators.arithmetic(cx, operator, one, other, depth);
      }
    };
  }

  private static Node unary(Operator operator, Node operand) {
    if (operator != Operator.MINUS) {
      return operator == Operator.NOT ? ConditionCompiler.not(operand) : operand;
    } else if (operand instanceof ConstantNode fixed) {
      return new ConstantNode(negative(fixed.value));
    }
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
        return negative(operand.eval(cx, frame));
      }
    };
  }

  private static @Nullable Object negative(@Nullable Object value) {
    return TaggedValue.plain(value) instanceof Number number
        ? Numbers.apply(Operator.MINUS, 0L, number)
        : null;
  }

  private Node index(Expr.Index expr, VariableChain scope) {
    Node target =
        expr.target() instanceof Expr.Variable variable
            ? VariableCompiler.read(this, variable.name(), scope, false)
            : compile(expr.target(), scope);
    Node index = compile(expr.index(), scope);
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
        return Operators.element(target.eval(cx, frame), Numbers.whole(index.eval(cx, frame)));
      }
    };
  }

  private static Node slice(Node target, Node from, Node to) {
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
        return Operators.slice(
            target.eval(cx, frame),
            Numbers.whole(from.eval(cx, frame)),
            Numbers.whole(to.eval(cx, frame)));
      }
    };
  }

  /** A constant is compiled when it is first read, as constants may refer to each other. */
  private Node constant(Constant constant) {
    Constant.Definition definition = constant.definition();
    if (definition.value() instanceof Expr.Literal literal) {
      return new ConstantNode(literal.value());
    }
    Node known = constants.get(constant);
    if (known == null) {
      known =
          new InvariantNode(
              new Node() {
                private @Nullable Formula formula;

                @Override
                public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
                  cx.enter(constant);
                  Object value = formula().eval(cx, null);
                  cx.leave();
                  return value;
                }

                private Formula formula() {
                  synchronized (ProgramCompiler.this) {
                    if (formula == null) {
                      VariableChain scope = VariableChain.of(null);
                      formula =
                          new Formula(
                              assigned(definition.value(), definition.type(), scope), scope);
                    }
                    return formula;
                  }
                }
              });
      constants.put(constant, known);
    }
    return known;
  }
}
