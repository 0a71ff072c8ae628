package org.armature.engine.internal.plan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.express.internal.code.Algorithm;
import org.armature.express.internal.code.BuiltIn;
import org.armature.express.internal.code.DeclaredType;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.Operator;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Shape} of functions. As written, walks up through USEDIN take time in the number
 * of paths, and never end on a cycle. Not safe for several threads at once.
 */
public final class Shapes {
  private static final Shape OTHER = new Shape.Other();

  private final Map<Algorithm, Shape> known = new IdentityHashMap<>();

  public Shape of(Algorithm function) {
    Shape shape = known.get(function);
    if (shape == null) {
      known.put(function, OTHER);
      shape = Objects.requireNonNullElse(recognise(function), OTHER);
      known.put(function, shape);
    }
    return shape;
  }

  private @Nullable Shape recognise(Algorithm function) {
    List<Algorithm.Parameter> parameters = function.body().parameters();
    if (parameters.isEmpty() || parameters.size() > 2 || function.enclosing() != null) {
      return null;
    }
    List<Step> steps = Outline.of(function.body());
    String item = parameters.get(0).name();
    if (parameters.size() == 1 && steps.size() == 1) {
      boolean copies = Exprs.isVariable(collected(steps.get(0)), item);
      return copies && steps.get(0) instanceof Step.Each ? new Shape.ToSet() : null;
    } else if (parameters.size() == 1 && steps.size() == 2) {
      return gather(item, steps.get(0), steps.get(1));
    } else if (parameters.size() == 2 && steps.size() == 1) {
      return reach(function, item, parameters.get(1).name(), steps.get(0));
    } else if (parameters.size() == 2 && steps.size() == 3) {
      return meet(function, item, parameters.get(1), steps);
    }
    return null;
  }

  /** The aggregate that a step adds to the result, whole or element by element. */
  private static @Nullable Expr collected(Step step) {
    if (step instanceof Step.Each each) {
      return only(each.body()) instanceof Step.Collect collect
              && Exprs.isVariable(collect.value(), each.variable())
          ? each.source()
          : null;
    }
    return step instanceof Step.Collect collect ? collect.value() : null;
  }

  private static @Nullable Step only(List<Step> steps) {
    return steps.size() == 1 ? steps.get(0) : null;
  }

  /** Collects last(item); then for each x in reach(item, []) collects last(x). */
  private @Nullable Shape gather(String item, Step first, Step second) {
    Shape.Hop last = hop(collected(first), item);
    if (last != null
        && second instanceof Step.Each each
        && each.body().size() == 1
        && each.source() instanceof Expr.Call call
        && of(call.function()) instanceof Shape.Reach reach
        && call.arguments().size() == 2
        && Exprs.isVariable(call.arguments().get(0), item)
        && Exprs.isEmptyAggregate(call.arguments().get(1))) {
      Shape.Hop again = hop(collected(each.body().get(0)), each.variable());
      return again != null && again.key().equals(last.key())
          ? new Shape.Gather(reach.up(), last)
          : null;
    }
    return null;
  }

  /** For each x in up(item) that is not in seen + item, collects x and self(x, seen + item). */
  private @Nullable Shape reach(Algorithm self, String item, String seen, Step step) {
    if (!(step instanceof Step.Each each && only(each.body()) instanceof Step.When when)) {
      return null;
    }
    Expr next = new Expr.Variable(each.variable());
    Expr visited = new Expr.Binary(Operator.PLUS, new Expr.Variable(seen), new Expr.Variable(item));
    Expr above = new Expr.Call(self, List.of(next, visited));
    Expr isNew = new Expr.Unary(Operator.NOT, new Expr.Binary(Operator.IN, next, visited));
    List<Expr> collected = new ArrayList<>();
    for (Step inner : when.body()) {
      if (inner instanceof Step.Collect collect) {
        collected.add(collect.value());
      } else if (!(inner instanceof Step.Widen widen
          && Exprs.alike(widen.before(), visited)
          && Exprs.alike(widen.added(), above))) {
        return null;
      }
    }
    Shape.Hop up = hop(each.source(), item);
    return up != null
            && Exprs.alike(when.condition(), isNew)
            && collected.size() == 2
            && Exprs.alike(collected.get(0), next)
            && Exprs.alike(collected.get(1), above)
        ? new Shape.Reach(up)
        : null;
  }

  /** TRUE if last(item) * other.inverse is not empty, or self(x, other) for an x in up(item). */
  private @Nullable Shape meet(
      Algorithm self, String item, Algorithm.Parameter other, List<Step> steps) {
    if (steps.get(0) instanceof Step.When here
        && exits(only(here.body()), Symbol.TRUE)
        && Outline.notEmpty(here.condition()) instanceof Expr.Binary common
        && common.operator() == Operator.TIMES
        && steps.get(1) instanceof Step.Each each
        && only(each.body()) instanceof Step.When above
        && exits(only(above.body()), Symbol.TRUE)
        && exits(steps.get(2), Symbol.FALSE)) {
      List<Expr> arguments =
          List.of(new Expr.Variable(each.variable()), new Expr.Variable(other.name()));
      Shape.Hop last = hop(common.left(), item);
      Shape.Hop up = hop(each.source(), item);
      Attribute inverse = inverse(common.right(), other);
      if (last != null
          && up != null
          && inverse != null
          && Exprs.alike(above.condition(), new Expr.Call(self, arguments))) {
        return new Shape.Meet(new Shape.Gather(up, last), inverse);
      }
    }
    return null;
  }

  private static boolean exits(@Nullable Step step, Symbol value) {
    return step instanceof Step.Exit exit && Exprs.isLiteral(exit.value(), value);
  }

  private static @Nullable Attribute inverse(Expr expr, Algorithm.Parameter holder) {
    Attribute attribute = null;
    if (expr instanceof Expr.AttributeOf access
        && Exprs.isVariable(access.target(), holder.name())) {
      attribute = access.attribute();
    } else if (expr instanceof Expr.AttributeNamed access
        && Exprs.isVariable(access.target(), holder.name())
        && holder.type() instanceof DeclaredType.Plain plain
        && plain.type() instanceof Entity entity) {
      attribute = entity.attribute(access.name());
    }
    return attribute != null
            && attribute.inverseOf() != null
            && attribute.type() instanceof AggregateType
        ? attribute
        : null;
  }

  /** Takes USEDIN(from, role), which may be made a set, and filtered once by type. */
  private Shape.@Nullable Hop hop(@Nullable Expr expr, String from) {
    if (expr instanceof Expr.Call call
        && call.arguments().size() == 1
        && of(call.function()) instanceof Shape.ToSet) {
      return hop(call.arguments().get(0), from);
    } else if (expr instanceof Expr.Query query) {
      Shape.Hop unfiltered = hop(query.source(), from);
      List<String> types = testedTypes(query);
      return unfiltered == null || !unfiltered.types().isEmpty() || types.isEmpty()
          ? null
          : new Shape.Hop(unfiltered.role(), types);
    } else if (expr instanceof Expr.BuiltInCall call
        && Exprs.isVariable(Exprs.argumentOf(BuiltIn.USEDIN, call), from)) {
      String role = Exprs.constantString(call.arguments().get(1));
      return role == null ? null : new Shape.Hop(role, List.of());
    }
    return null;
  }

  private static List<String> testedTypes(Expr.Query query) {
    List<String> types = new ArrayList<>();
    for (Expr alternative : Exprs.chain(Operator.OR, query.condition())) {
      String type = null;
      if (alternative instanceof Expr.Binary test
          && test.operator() == Operator.IN
          && Exprs.isVariable(Exprs.argumentOf(BuiltIn.TYPEOF, test.right()), query.variable())) {
        type = Exprs.constantString(test.left());
      }
      if (type == null) {
        return List.of();
      }
      types.add(type);
    }
    return types;
  }
}
