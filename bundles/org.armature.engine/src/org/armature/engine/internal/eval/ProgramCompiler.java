package org.armature.engine.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.AggregateOperators;
import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.Operators;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.TypeOf;
import org.armature.engine.internal.value.UnfinishedException;
import org.armature.express.CompiledSchema;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Constant;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.Lazy;
import org.armature.express.program.Operator;
import org.armature.express.program.Program;
import org.armature.schema.Attribute;
import org.armature.schema.EnumerationType;
import org.armature.schema.Schema;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.armature.validation.rules.CheckContext;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a program for one population, each part when it is first needed. Any thread may call it;
 * all compiling happens under its lock.
 */
public final class ProgramCompiler {
  public final Schema schema;
  public final Program program;
  public final Extents extents;
  public final TypeOf types;
  final boolean plans;
  final PlannedCalls planned = new PlannedCalls(this);
  private final AttributeCompiler attributes = new AttributeCompiler(this);
  private final CheckContext check;
  private final Map<Algorithm, Routine> routines = new IdentityHashMap<>();
  private final Map<Constant, Node> constants = new IdentityHashMap<>();
  private final Map<Attribute, Formula> readers = new ConcurrentHashMap<>();
  private final Map<String, Optional<UsageRole>> roles = new ConcurrentHashMap<>();

  /**
   * Compiles nothing yet.
   *
   * @param plans false to evaluate every query and function as it is written
   */
  public ProgramCompiler(CompiledSchema compiled, CheckContext check, boolean plans) {
    this.check = check;
    this.plans = plans;
    schema = compiled.schema();
    program = compiled.program();
    extents = new Extents(check.population(), check.lostInstances());
    types = new TypeOf(schema);
  }

  Referrers referrers() {
    return check.referrers();
  }

  @Nullable UsageRole role(String name) {
    Optional<UsageRole> role = roles.get(name);
    if (role == null) {
      role = Optional.ofNullable(UsageRole.named(this, name));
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
    return planned.patternOf(function) != null;
  }

  /** Compiles a rule or bound of an entity or type. */
  public Formula formula(Expr expr, Type self) {
    VariableChain scope = VariableChain.of(self);
    return new Formula(compile(expr, scope), scope);
  }

  /** Compiles the reading of any kind of attribute. */
  public Formula attribute(Attribute attribute) {
    Formula known = readers.get(attribute);
    if (known == null) {
      known = formula(new Expr.AttributeOf(Expr.SELF, attribute), attribute.owner());
      readers.put(attribute, known);
    }
    return known;
  }

  /** Compiles a call so that its value is its {@link Trace}. */
  public synchronized Node traced(Expr.Call call, VariableChain scope) {
    return CallCompiler.traced(this, call, scope);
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
    } else if (expr instanceof Expr.Access access) {
      return attributes.access(access, scope, false);
    } else if (expr instanceof Expr.BuiltInCall call) {
      return BuiltInCompiler.call(this, call, scope);
    } else if (expr instanceof Expr.Query query) {
      return QueryCompiler.query(this, query, scope);
    } else if (expr instanceof Expr.Extent extent) {
      return QueryCompiler.extent(extents, extent.entity());
    } else if (expr instanceof Expr.Unary unary) {
      return unary(unary, scope);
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
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        return value.eval(state, frame) == null ? null : part;
      }
    };
  }

  /** Like {@link #compile}, for a value that is to carry its defined type or enumeration. */
  private Node tagged(Expr expr, VariableChain scope) {
    if (expr instanceof Expr.Access access) {
      return attributes.access(access, scope, true);
    }
    Node value = compile(expr, scope);
    Type type = StaticTypes.plain(StaticTypes.of(expr, scope));
    if (!TaggedValue.isTag(type)) {
      return value;
    }
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        return TaggedValue.of(type, value.eval(state, frame));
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
      public Object eval(ThreadState state, @Nullable Object[] frame) {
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
      default -> ConditionCompiler.comparison(this, expr, scope);
    };
  }

  private Node arithmetic(Expr.Binary expr, VariableChain scope) {
    Operator operator = expr.operator();
    Node left = compile(expr.left(), scope);
    Node right = compile(expr.right(), scope);
    if (left.constant() instanceof Number first && right.constant() instanceof Number second) {
      return new ConstantNode(Numbers.apply(operator, first, second));
    } else if (operator == Operator.PLUS
        && left.constant() instanceof String start
        && right.constant() instanceof String end) {
      return new ConstantNode(start.concat(end));
    }
    Expr typed =
        Exprs.argumentOf(BuiltIn.TYPEOF, left instanceof ConstantNode ? expr.right() : expr.left());
    if (operator == Operator.TIMES
        && typed != null
        && (left instanceof ConstantNode ? left : right).constant() instanceof Aggregate names) {
      return TypeTestCompiler.common(types, typeOperand(typed, scope), names);
    }
    int depth =
        StaticTypes.depth(StaticTypes.of(Exprs.chain(Operator.PLUS, expr.left()).get(0), scope));
    int rightDepth = StaticTypes.depth(StaticTypes.of(expr.right(), scope));
    boolean addsRow = operator == Operator.PLUS && rightDepth > 0 && depth > rightDepth;
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        Object one = left.value(state, frame);
        Object other = right.value(state, frame);
        // Only its declaration tells that an empty aggregate is an element.
        if (addsRow
            && one instanceof Aggregate rows
            && other instanceof Aggregate row
            && row.size() == 0) {
          return AggregateOperators.as(state, rows, rows.kind()).with(state, row);
        }
        return Operators.arithmetic(state, operator, one, other, depth);
      }
    };
  }

  private Node unary(Expr.Unary expr, VariableChain scope) {
    return switch (expr.operator()) {
      case NOT -> ConditionCompiler.not(compile(expr.operand(), scope));
      case MINUS ->
          compile(new Expr.Binary(Operator.MINUS, new Expr.Literal(0L), expr.operand()), scope);
      default -> compile(expr.operand(), scope);
    };
  }

  private Node index(Expr.Index expr, VariableChain scope) {
    Node target =
        expr.target() instanceof Expr.Variable variable
            ? VariableCompiler.read(this, variable.name(), scope, false)
            : compile(expr.target(), scope);
    Node index = compile(expr.index(), scope);
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        return Operators.element(
            target.value(state, frame), Numbers.whole(index.value(state, frame)));
      }
    };
  }

  private static Node slice(Node target, Node from, Node to) {
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        return Operators.slice(
            target.value(state, frame),
            Numbers.whole(from.eval(state, frame)),
            Numbers.whole(to.eval(state, frame)));
      }
    };
  }

  private Node constant(Constant constant) {
    return constant.definition().value() instanceof Expr.Literal literal
        ? new ConstantNode(literal.value())
        : constants.computeIfAbsent(constant, this::deferred);
  }

  /** A constant is compiled when it is first read, as constants may refer to each other. */
  private Node deferred(Constant constant) {
    Lazy<Formula> formula = new Lazy<>(() -> formula(constant.definition()));
    return new InvariantNode(
        new Node() {
          @Override
          public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
            state.enter(constant);
            Object value = formula.get().eval(state, null);
            state.leave();
            return value;
          }
        });
  }

  private synchronized Formula formula(Constant.Definition definition) {
    VariableChain scope = VariableChain.of(null);
    return new Formula(assigned(definition.value(), definition.type(), scope), scope);
  }
}
