package org.armature.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Statement;
import org.jspecify.annotations.Nullable;

/** Questions about the structure of statements. */
public final class AlgorithmBodies {
  private AlgorithmBodies() {}

  /** The statements and all those inside them. */
  static List<Statement> flatten(List<Statement> statements) {
    List<Statement> all = new ArrayList<>();
    for (Statement statement : statements) {
      all.add(statement);
      if (statement instanceof Statement.If choice) {
        all.addAll(flatten(choice.then()));
        all.addAll(flatten(choice.otherwise()));
      } else if (statement instanceof Statement.Case choice) {
        for (Statement.Branch branch : choice.branches()) {
          all.addAll(flatten(branch.body()));
        }
        all.addAll(flatten(choice.otherwise()));
      } else if (statement instanceof Statement.Repeat repeat) {
        all.addAll(flatten(repeat.body()));
      } else if (statement instanceof Statement.Alias alias) {
        all.addAll(flatten(alias.body()));
      }
    }
    return all;
  }

  /** Every outermost expression in a body, apart from the bounds of its types. */
  public static List<Expr> expressions(Algorithm.Body body) {
    List<Expr> all = new ArrayList<>();
    for (Algorithm.Local local : body.locals()) {
      Exprs.addIfPresent(all, local.initial());
    }
    all.addAll(expressions(body.statements()));
    return all;
  }

  static List<Expr> expressions(List<Statement> statements) {
    List<Expr> all = new ArrayList<>();
    for (Statement statement : flatten(statements)) {
      if (statement instanceof Statement.Assign assign) {
        Exprs.addIfPresent(all, assign.target(), assign.value());
      } else if (statement instanceof Statement.If choice) {
        all.add(choice.condition());
      } else if (statement instanceof Statement.Case choice) {
        all.add(choice.selector());
        for (Statement.Branch branch : choice.branches()) {
          all.addAll(branch.labels());
        }
      } else if (statement instanceof Statement.Repeat repeat) {
        Statement.Counter counter = repeat.counter();
        if (counter != null) {
          Exprs.addIfPresent(all, counter.from(), counter.to(), counter.step());
        }
        Exprs.addIfPresent(all, repeat.whileCondition(), repeat.untilCondition());
      } else if (statement instanceof Statement.Alias alias) {
        all.add(alias.target());
      } else if (statement instanceof Statement.Return exit) {
        Exprs.addIfPresent(all, exit.value());
      } else if (statement instanceof Statement.Call call) {
        all.add(new Expr.Call(call.procedure(), call.arguments()));
      } else if (statement instanceof Statement.Insert insert) {
        Exprs.addIfPresent(all, insert.list(), insert.element(), insert.position());
      } else if (statement instanceof Statement.Remove remove) {
        Exprs.addIfPresent(all, remove.list(), remove.position());
      }
    }
    return all;
  }

  /** Whether a function does enough work for its results to be worth remembering. */
  public static boolean isCostly(Algorithm function) {
    for (Statement statement : flatten(function.body().statements())) {
      if (statement instanceof Statement.Repeat) {
        return true;
      }
    }
    for (Expr expr : expressions(function.body())) {
      if (Exprs.any(expr, part -> part instanceof Expr.Query || part instanceof Expr.Construct)) {
        return true;
      }
    }
    return isRecursive(function);
  }

  /** Whether it makes entity values itself. */
  public static boolean constructs(Algorithm function) {
    for (Expr expr : expressions(function.body())) {
      if (Exprs.any(expr, Expr.Construct.class::isInstance)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isRecursive(Algorithm function) {
    for (Expr expr : expressions(function.body())) {
      if (Exprs.any(expr, part -> part instanceof Expr.Call call && call.function() == function)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a statement gives a variable the constant that it keeps unless a later loop changes it.
   */
  public static boolean setsDefault(Statement statement, List<Statement> later) {
    if (statement instanceof Statement.Assign start
        && start.target() instanceof Expr.Variable variable
        && start.value() instanceof Expr.Literal) {
      for (Statement inner :
          flatten(later.stream().filter(Statement.Repeat.class::isInstance).toList())) {
        if (inner instanceof Statement.Assign change
            && Exprs.isVariable(change.target(), variable.name())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The aggregate whose indexes a loop counts through, if its bounds say so. */
  static @Nullable Expr traversed(Statement.Counter counter) {
    return measured(counter.to());
  }

  /** The same, also where the algorithm has put the size into a variable. It serves to explain. */
  public static @Nullable Expr traversed(Statement.Counter counter, Algorithm.Body body) {
    if (!(counter.to() instanceof Expr.Variable bound)) {
      return traversed(counter);
    }
    List<Expr> values = new ArrayList<>();
    for (Algorithm.Local local : body.locals()) {
      if (local.name().equals(bound.name())) {
        Exprs.addIfPresent(values, local.initial());
      }
    }
    for (Statement statement : flatten(body.statements())) {
      if (statement instanceof Statement.Assign assign
          && Exprs.isVariable(assign.target(), bound.name())) {
        values.add(assign.value());
      }
    }
    values.removeIf(Expr.Literal.class::isInstance);
    return values.size() == 1 ? measured(values.get(0)) : null;
  }

  private static @Nullable Expr measured(Expr size) {
    Expr source = Exprs.argumentOf(BuiltIn.HIINDEX, size);
    return source != null ? source : Exprs.argumentOf(BuiltIn.SIZEOF, size);
  }
}
