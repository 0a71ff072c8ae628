package org.armature.engine.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.express.program.Statement;
import org.armature.schema.AggregateType;
import org.jspecify.annotations.Nullable;

/**
 * Restates a function that walks over aggregates without its temporary variables, counters and
 * guards against emptiness, so that functions which differ only in those have the same steps.
 */
final class FunctionOutline {
  private final Set<String> locals = new HashSet<>();
  private final Map<String, Expr> values = new HashMap<>();
  private final Map<String, OutlineStep.Each> counters = new HashMap<>();
  private String result = "";
  private boolean started;
  private boolean understood = true;
  private int nesting;

  private FunctionOutline() {}

  /** The steps of a function, or none if it does anything that they cannot express. */
  static List<OutlineStep> of(Algorithm.Body body) {
    FunctionOutline outline = new FunctionOutline();
    List<Statement> statements = body.statements();
    int last = statements.size() - 1;
    for (Algorithm.Local local : body.locals()) {
      outline.locals.add(local.name());
      if (last >= 0
          && statements.get(last) instanceof Statement.Return exit
          && Exprs.isVariable(exit.value(), local.name())
          && isSet(local.type())) {
        outline.result = local.name();
      }
    }
    List<OutlineStep> steps = new ArrayList<>();
    for (Algorithm.Local local : body.locals()) {
      Expr initial = local.initial();
      if (initial != null) {
        outline.assign(local.name(), initial, steps);
      }
    }
    steps.addAll(
        outline.steps(outline.result.isEmpty() ? statements : statements.subList(0, last)));
    return outline.understood && (outline.result.isEmpty() || isSet(body.result()))
        ? steps
        : List.of();
  }

  static boolean isSet(DeclaredType type) {
    if (type instanceof DeclaredType.Plain plain) {
      return plain.type().underlying() instanceof AggregateType aggregate
          && aggregate.kind() == AggregateType.Kind.SET;
    }
    return ((DeclaredType.Aggregate) type).kind() == AggregateType.Kind.SET;
  }

  private List<OutlineStep> steps(List<Statement> statements) {
    List<OutlineStep> steps = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Assign assign
          && assign.target() instanceof Expr.Variable target) {
        assign(target.name(), assign.value(), steps);
      } else if (statement instanceof Statement.If choice) {
        choose(choice, steps);
      } else if (statement instanceof Statement.Repeat repeat) {
        loop(repeat, steps);
      } else if (statement instanceof Statement.Return exit
          && exit.value() instanceof Expr.Literal value) {
        steps.add(new OutlineStep.Exit(value));
      } else {
        understood = false;
      }
    }
    return steps;
  }

  private void assign(String name, Expr value, List<OutlineStep> steps) {
    List<Expr> terms = Exprs.chain(Operator.PLUS, value);
    boolean grows = Exprs.isVariable(terms.get(0), name);
    if (name.equals(result) && !grows) {
      understood &= !started && nesting == 0 && Exprs.isEmptyAggregate(value);
      started = true;
    } else if (grows) {
      understood &= started;
      for (Expr term : terms.subList(1, terms.size())) {
        steps.add(
            name.equals(result)
                ? new OutlineStep.Collect(expand(term))
                : new OutlineStep.Widen(expand(terms.get(0)), expand(term)));
      }
    } else {
      understood &= locals.contains(name);
      values.put(name, expand(value));
    }
  }

  private void choose(Statement.If choice, List<OutlineStep> steps) {
    Expr condition = expand(choice.condition());
    List<OutlineStep> then = nested(choice.then());
    if (then.size() == 1
        && then.get(0) instanceof OutlineStep.Each each
        && Exprs.alike(each.source(), notEmpty(condition))) {
      steps.add(each);
    } else {
      steps.add(new OutlineStep.When(condition, then));
    }
    if (!choice.otherwise().isEmpty()) {
      understood &= !then.isEmpty() && then.get(then.size() - 1) instanceof OutlineStep.Exit;
      steps.addAll(nested(choice.otherwise()));
    }
  }

  /** The x of {@code SIZEOF(x) > 0}. */
  static @Nullable Expr notEmpty(Expr condition) {
    return condition instanceof Expr.Binary test
            && test.operator() == Operator.GREATER
            && Exprs.isLiteral(test.right(), 0L)
        ? Exprs.argumentOf(BuiltIn.SIZEOF, test.left())
        : null;
  }

  private void loop(Statement.Repeat repeat, List<OutlineStep> steps) {
    Statement.Counter counter = repeat.counter();
    Expr source = counter == null ? null : AlgorithmBodies.traversed(counter);
    if (counter == null
        || source == null
        || !Exprs.isLiteral(counter.from(), 1L)
        || counter.step() != null && !Exprs.isLiteral(counter.step(), 1L)
        || repeat.whileCondition() != null
        || repeat.untilCondition() != null
        || counters.containsKey(counter.variable())) {
      understood = false;
      return;
    }
    OutlineStep.Each each =
        new OutlineStep.Each("#" + counters.size(), expand(source), new ArrayList<>());
    counters.put(counter.variable(), each);
    forgetAssigned(repeat.body(), false);
    each.body().addAll(nested(repeat.body()));
    counters.remove(counter.variable());
    steps.add(each);
  }

  private List<OutlineStep> nested(List<Statement> statements) {
    nesting++;
    List<OutlineStep> steps = steps(statements);
    nesting--;
    forgetAssigned(statements, true);
    return steps;
  }

  /** A variable that a branch or another round of a loop may have set has no known value. */
  private void forgetAssigned(List<Statement> statements, boolean widenedToo) {
    for (Statement statement : AlgorithmBodies.flatten(statements)) {
      if (statement instanceof Statement.Assign assign
          && assign.target() instanceof Expr.Variable target
          && (widenedToo
              || !Exprs.isVariable(
                  Exprs.chain(Operator.PLUS, assign.value()).get(0), target.name()))) {
        values.remove(target.name());
      }
    }
  }

  /** Puts values in place of temporary variables, and elements in place of indexing. */
  private Expr expand(Expr expr) {
    if (expr instanceof Expr.Variable variable && values.containsKey(variable.name())) {
      return Objects.requireNonNull(values.get(variable.name()));
    } else if (expr instanceof Expr.Index index && index.index() instanceof Expr.Variable counter) {
      OutlineStep.Each each = counters.get(counter.name());
      if (each != null && Exprs.alike(each.source(), expand(index.target()))) {
        return new Expr.Variable(each.variable());
      }
    } else if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(binary.operator(), expand(binary.left()), expand(binary.right()));
    } else if (expr instanceof Expr.Unary unary) {
      return new Expr.Unary(unary.operator(), expand(unary.operand()));
    } else if (expr instanceof Expr.Call call) {
      return new Expr.Call(call.function(), expandAll(call.arguments()));
    } else if (expr instanceof Expr.BuiltInCall call) {
      return new Expr.BuiltInCall(call.function(), expandAll(call.arguments()));
    }
    for (String name : Exprs.freeVariables(expr)) {
      understood &= !locals.contains(name) && !counters.containsKey(name);
    }
    return expr;
  }

  private List<Expr> expandAll(List<Expr> exprs) {
    List<Expr> expanded = new ArrayList<>();
    for (Expr expr : exprs) {
      expanded.add(expand(expr));
    }
    return expanded;
  }
}
