package org.armature.engine.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.plan.Shape;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Aggregates;
import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.Operators;
import org.armature.engine.internal.value.Tagged;
import org.armature.engine.internal.value.Types;
import org.armature.engine.internal.value.Unfinished;
import org.armature.express.internal.code.Algorithm;
import org.armature.express.internal.code.BuiltIn;
import org.armature.express.internal.code.Constant;
import org.armature.express.internal.code.DeclaredType;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.Operator;
import org.armature.express.internal.code.Program;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.EnumerationType;
import org.armature.schema.internal.Schema;
import org.armature.schema.internal.Type;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Referrers;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a program for one population, each part when it is first needed. Any thread may call it;
 * all compiling happens under its lock.
 */
public final class Compiler {
  final Schema schema;
  final Program program;
  final Census census;
  final Types types;
  final boolean plans;
  final Planned planned = new Planned(this);
  private final Attributes attributes = new Attributes(this);
  private final Supplier<Referrers> referrers;
  private final Map<Algorithm, Routine> routines = new IdentityHashMap<>();
  private final Map<Constant, Node> constants = new IdentityHashMap<>();
  private final Map<String, Optional<Role>> roles = new ConcurrentHashMap<>();

  /**
   * Compiles nothing yet.
   *
   * @param plans false to evaluate every query and function as it is written
   */
  public Compiler(
      Schema schema, Program program, Census census, Supplier<Referrers> referrers, boolean plans) {
    this.schema = schema;
    this.program = program;
    this.census = census;
    this.referrers = referrers;
    this.plans = plans;
    types = new Types(schema);
  }

  public Schema schema() {
    return schema;
  }

  public Types types() {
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
    return !(planned.shapeOf(function) instanceof Shape.Other);
  }

  /** Compiles a rule or bound of an entity or type. */
  public Formula formula(Expr expr, Type self) {
    Scope scope = Scope.of(self);
    return new Formula(compile(expr, scope), scope);
  }

  /** Compiles the reading of any kind of attribute. */
  public Formula attribute(Attribute attribute) {
    return formula(new Expr.AttributeOf(Expr.SELF, attribute), attribute.owner());
  }

  public synchronized Node compile(Expr expr, Scope scope) {
    if (expr instanceof Expr.Literal literal) {
      return new Fixed(literal.value());
    } else if (expr instanceof Expr.Variable variable) {
      return Variables.read(this, variable.name(), scope, true);
    } else if (expr instanceof Expr.Self) {
      return Variables.slot(Scope.LINK);
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary, scope);
    } else if (expr instanceof Expr.AttributeOf || expr instanceof Expr.AttributeNamed) {
      return attributes.access(expr, scope, false);
    } else if (expr instanceof Expr.BuiltInCall call) {
      return BuiltIns.call(this, call, scope);
    } else if (expr instanceof Expr.Query query) {
      return Queries.query(this, query, scope);
    } else if (expr instanceof Expr.Extent extent) {
      return Queries.extent(census, extent.entity());
    } else if (expr instanceof Expr.Unary unary) {
      return unary(unary.operator(), compile(unary.operand(), scope));
    } else if (expr instanceof Expr.Call call) {
      Node quick = planned.call(call, scope);
      return quick != null ? quick : Calls.function(this, call, scope);
    } else if (expr instanceof Expr.Index index) {
      return index(index, scope);
    } else if (expr instanceof Expr.Group group) {
      return Attributes.group(compile(group.target(), scope), group.entity());
    } else if (expr instanceof Expr.Item item) {
      return new Fixed(item.symbol());
    } else if (expr instanceof Expr.Aggregate aggregate) {
      return Constructors.aggregate(this, aggregate, scope);
    } else if (expr instanceof Expr.Construct call) {
      return Constructors.entity(this, call, scope);
    } else if (expr instanceof Expr.ConstantValue value) {
      return constant(value.constant());
    } else if (expr instanceof Expr.Interval interval) {
      return Conditions.interval(this, interval, scope);
    } else if (expr instanceof Expr.Slice slice) {
      return slice(
          compile(slice.target(), scope), compile(slice.from(), scope), compile(slice.to(), scope));
    }
    return flaw(((Expr.Flawed) expr).reason());
  }

  /** The argument of TYPEOF. A group qualifier there leaves only that entity's part of a value. */
  Node typeOperand(Expr expr, Scope scope) {
    Node value = tagged(expr, scope);
    if (!(expr instanceof Expr.Group group)) {
      return value;
    }
    Instance part = new Instance(schema.form(group.entity()));
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        return value.eval(cx, frame) == null ? null : part;
      }
    };
  }

  /** Like {@link #compile}, for a value that is to carry its defined type or enumeration. */
  private Node tagged(Expr expr, Scope scope) {
    if (expr instanceof Expr.AttributeOf || expr instanceof Expr.AttributeNamed) {
      return attributes.access(expr, scope, true);
    }
    Node value = compile(expr, scope);
    Type type = StaticTypes.plain(StaticTypes.of(expr, scope));
    if (!Tagged.isTag(type)) {
      return value;
    }
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        return Tagged.of(type, value.eval(cx, frame));
      }
    };
  }

  /** An operand of an ordering, where an item has to say which enumeration it is of. */
  Node ordered(Expr expr, Scope scope) {
    Type type = StaticTypes.plain(StaticTypes.of(expr, scope));
    boolean maybeItem =
        type == null
            ? expr instanceof Expr.AttributeNamed
            : type.underlying() instanceof EnumerationType;
    return maybeItem ? tagged(expr, scope) : compile(expr, scope);
  }

  /** A value for something of this type, not yet converted to it. */
  Node passed(Expr expr, @Nullable DeclaredType type, Scope scope) {
    return StaticTypes.needsTag(type) ? tagged(expr, scope) : compile(expr, scope);
  }

  Node assigned(Expr expr, @Nullable DeclaredType type, Scope scope) {
    return Conversion.of(this, passed(expr, type, scope), type, scope);
  }

  static Node flaw(String reason) {
    return new Node() {
      @Override
      public Object eval(Context cx, @Nullable Object[] frame) {
        throw new Unfinished("the schema has a flaw: " + reason);
      }
    };
  }

  private Node binary(Expr.Binary expr, Scope scope) {
    return switch (expr.operator()) {
      case AND, OR -> Conditions.junction(this, expr, scope);
      case XOR -> Conditions.xor(compile(expr.left(), scope), compile(expr.right(), scope));
      case IN -> Conditions.membership(this, expr, scope);
      case LIKE -> Conditions.like(compile(expr.left(), scope), compile(expr.right(), scope));
      case COMBINE ->
          Constructors.combination(
              schema, compile(expr.left(), scope), compile(expr.right(), scope));
      case PLUS, MINUS, TIMES, DIVIDE, DIV, MOD, POWER -> arithmetic(expr, scope);
      default -> Conditions.comparison(this, expr.operator(), expr.left(), expr.right(), scope);
    };
  }

  private Node arithmetic(Expr.Binary expr, Scope scope) {
    Operator operator = expr.operator();
    Node left = compile(expr.left(), scope);
    Node right = compile(expr.right(), scope);
    if (left instanceof Fixed one && right instanceof Fixed other) {
      if (one.value instanceof Number first && other.value instanceof Number second) {
        return new Fixed(Numbers.apply(operator, first, second));
      } else if (operator == Operator.PLUS
          && one.value instanceof String start
          && other.value instanceof String end) {
        return new Fixed(start.concat(end));
      }
    }
    Expr typed =
        Exprs.argumentOf(BuiltIn.TYPEOF, left instanceof Fixed ? expr.right() : expr.left());
    if (operator == Operator.TIMES
        && typed != null
        && (left instanceof Fixed ? left : right) instanceof Fixed fixed
        && fixed.value instanceof Aggregate names) {
      return TypeTests.common(types, typeOperand(typed, scope), names);
    }
    int depth =
        StaticTypes.depth(StaticTypes.of(Exprs.chain(Operator.PLUS, expr.left()).get(0), scope));
    int rightDepth = StaticTypes.depth(StaticTypes.of(expr.right(), scope));
    boolean addsRow = operator == Operator.PLUS && rightDepth > 0 && depth > rightDepth;
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        Object one = left.eval(cx, frame);
        Object other = right.eval(cx, frame);
        // Only its declaration tells that an empty aggregate is an element.
        if (addsRow
            && one instanceof Aggregate rows
            && other instanceof Aggregate row
            && row.size() == 0) {
          return Aggregates.as(cx, rows, rows.kind()).with(cx, row);
        }
        return Operators.arithmetic(cx, operator, one, other, depth);
      }
    };
  }

  private static Node unary(Operator operator, Node operand) {
    if (operator != Operator.MINUS) {
      return operator == Operator.NOT ? Conditions.not(operand) : operand;
    } else if (operand instanceof Fixed fixed) {
      return new Fixed(negative(fixed.value));
    }
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        return negative(operand.eval(cx, frame));
      }
    };
  }

  private static @Nullable Object negative(@Nullable Object value) {
    return Tagged.plain(value) instanceof Number number
        ? Numbers.apply(Operator.MINUS, 0L, number)
        : null;
  }

  private Node index(Expr.Index expr, Scope scope) {
    Node target =
        expr.target() instanceof Expr.Variable variable
            ? Variables.read(this, variable.name(), scope, false)
            : compile(expr.target(), scope);
    Node index = compile(expr.index(), scope);
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        return Operators.element(target.eval(cx, frame), Numbers.whole(index.eval(cx, frame)));
      }
    };
  }

  private static Node slice(Node target, Node from, Node to) {
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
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
      return new Fixed(literal.value());
    }
    Node known = constants.get(constant);
    if (known == null) {
      known =
          new Once(
              new Node() {
                private @Nullable Formula formula;

                @Override
                public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
                  cx.enter(constant);
                  Object value = formula().eval(cx, null);
                  cx.leave();
                  return value;
                }

                private Formula formula() {
                  synchronized (Compiler.this) {
                    if (formula == null) {
                      Scope scope = Scope.of(null);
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
