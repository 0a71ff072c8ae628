package org.armature.engine.internal.plan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link FunctionPattern} of functions. As written, walks up through USEDIN take time in
 * the number of paths, and never end on a cycle. Not safe for several threads at once.
 */
public final class FunctionPatterns {
  private final Map<Algorithm, @Nullable FunctionPattern> known = new IdentityHashMap<>();

  /** Null if nothing quicker is known. */
  public @Nullable FunctionPattern of(Algorithm function) {
    if (!known.containsKey(function)) {
      // Functions may call each other in a cycle, so it has no pattern until one is found.
      known.put(function, null);
      known.put(function, recognise(function));
    }
    return known.get(function);
  }

  private @Nullable FunctionPattern recognise(Algorithm function) {
    List<Algorithm.Parameter> parameters = function.body().parameters();
    if (parameters.isEmpty() || parameters.size() > 2 || function.enclosing() != null) {
      return null;
    }
    List<OutlineStep> steps = FunctionOutline.of(function.body());
    String item = parameters.get(0).name();
    if (parameters.size() == 1 && steps.size() == 1) {
      boolean copies = Exprs.isVariable(collected(steps.get(0)), item);
      return copies && steps.get(0) instanceof OutlineStep.Each
          ? new FunctionPattern.ToSet()
          : null;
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
  private static @Nullable Expr collected(OutlineStep step) {
    if (step instanceof OutlineStep.Each each) {
      return only(each.body()) instanceof OutlineStep.Collect collect
              && Exprs.isVariable(collect.value(), each.variable())
          ? each.source()
          : null;
    }
    return step instanceof OutlineStep.Collect collect ? collect.value() : null;
  }

  private static @Nullable OutlineStep only(List<OutlineStep> steps) {
    return steps.size() == 1 ? steps.get(0) : null;
  }

  /** Collects last(item); then for each x in reach(item, []) collects last(x). */
  private @Nullable FunctionPattern gather(String item, OutlineStep first, OutlineStep second) {
    FunctionPattern.Hop last = hop(collected(first), item);
    if (last != null
        && second instanceof OutlineStep.Each each
        && each.body().size() == 1
        && each.source() instanceof Expr.Call call
        && of(call.function()) instanceof FunctionPattern.Reach reach
        && call.arguments().size() == 2
        && Exprs.isVariable(call.arguments().get(0), item)
        && Exprs.isEmptyAggregate(call.arguments().get(1))) {
      FunctionPattern.Hop again = hop(collected(each.body().get(0)), each.variable());
      return again != null && again.key().equals(last.key())
          ? new FunctionPattern.Gather(reach.up(), last)
          : null;
    }
    return null;
  }

  /** For each x in up(item) that is not in seen + item, collects x and self(x, seen + item). */
  private @Nullable FunctionPattern reach(
      Algorithm self, String item, String seen, OutlineStep step) {
    if (!(step instanceof OutlineStep.Each each
        && only(each.body()) instanceof OutlineStep.When when)) {
      return null;
    }
    Expr next = new Expr.Variable(each.variable());
    Expr visited = new Expr.Binary(Operator.PLUS, new Expr.Variable(seen), new Expr.Variable(item));
    Expr above = new Expr.Call(self, List.of(next, visited));
    Expr isNew = new Expr.Unary(Operator.NOT, new Expr.Binary(Operator.IN, next, visited));
    List<Expr> collected = new ArrayList<>();
    for (OutlineStep inner : when.body()) {
      if (inner instanceof OutlineStep.Collect collect) {
        collected.add(collect.value());
      } else if (!(inner instanceof OutlineStep.Widen widen
          && Exprs.alike(widen.before(), visited)
          && Exprs.alike(widen.added(), above))) {
        return null;
      }
    }
    FunctionPattern.Hop up = hop(each.source(), item);
    return up != null
            && Exprs.alike(when.condition(), isNew)
            && collected.size() == 2
            && Exprs.alike(collected.get(0), next)
            && Exprs.alike(collected.get(1), above)
        ? new FunctionPattern.Reach(up)
        : null;
  }

  /** TRUE if last(item) * other.inverse is not empty, or self(x, other) for an x in up(item). */
  private @Nullable FunctionPattern meet(
      Algorithm self, String item, Algorithm.Parameter other, List<OutlineStep> steps) {
    if (steps.get(0) instanceof OutlineStep.When here
        && exits(only(here.body()), Symbol.TRUE)
        && FunctionOutline.notEmpty(here.condition()) instanceof Expr.Binary common
        && common.operator() == Operator.TIMES
        && steps.get(1) instanceof OutlineStep.Each each
        && only(each.body()) instanceof OutlineStep.When above
        && exits(only(above.body()), Symbol.TRUE)
        && exits(steps.get(2), Symbol.FALSE)) {
      List<Expr> arguments =
          List.of(new Expr.Variable(each.variable()), new Expr.Variable(other.name()));
      FunctionPattern.Hop last = hop(common.left(), item);
      FunctionPattern.Hop up = hop(each.source(), item);
      Attribute inverse = inverse(common.right(), other);
      if (last != null
          && up != null
          && inverse != null
          && Exprs.alike(above.condition(), new Expr.Call(self, arguments))) {
        return new FunctionPattern.Meet(new FunctionPattern.Gather(up, last), inverse);
      }
    }
    return null;
  }

  private static boolean exits(@Nullable OutlineStep step, Symbol value) {
    return step instanceof OutlineStep.Exit exit && Exprs.isLiteral(exit.value(), value);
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
  private FunctionPattern.@Nullable Hop hop(@Nullable Expr expr, String from) {
    if (expr instanceof Expr.Call call
        && call.arguments().size() == 1
        && of(call.function()) instanceof FunctionPattern.ToSet) {
      return hop(call.arguments().get(0), from);
    } else if (expr instanceof Expr.Query query) {
      FunctionPattern.Hop unfiltered = hop(query.source(), from);
      List<String> types = testedTypes(query);
      return unfiltered == null || !unfiltered.types().isEmpty() || types.isEmpty()
          ? null
          : new FunctionPattern.Hop(unfiltered.role(), types);
    } else if (expr instanceof Expr.BuiltInCall call
        && Exprs.isVariable(Exprs.argumentOf(BuiltIn.USEDIN, call), from)) {
      String role = Exprs.constantString(call.arguments().get(1));
      return role == null ? null : new FunctionPattern.Hop(role, List.of());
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
