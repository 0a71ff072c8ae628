package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.armature.engine.internal.plan.AlgorithmBodies;
import org.armature.engine.internal.plan.LoopInputs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.ValueEquality;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.express.program.Statement;
import org.armature.schema.Schema;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Compiles the body of an algorithm. */
final class StatementCompiler {
  private final ProgramCompiler compiler;
  private final Algorithm.Body body;
  private final boolean traced;
  private Trace.@Nullable Site guard;

  /** Traced statements write to the thread's {@link Trace}. */
  StatementCompiler(ProgramCompiler compiler, Algorithm.Body body, boolean traced) {
    this.compiler = compiler;
    this.body = body;
    this.traced = traced;
  }

  Action body(VariableChain scope) {
    List<Statement> statements = new ArrayList<>();
    for (Algorithm.Parameter parameter : body.parameters()) {
      if (StaticTypes.aggregate(parameter.type()) != null) {
        Expr variable = new Expr.Variable(parameter.name());
        statements.add(new Statement.Assign(variable, variable));
      }
    }
    for (Algorithm.Local local : body.locals()) {
      Expr initial = local.initial();
      if (initial != null) {
        statements.add(new Statement.Assign(new Expr.Variable(local.name()), initial));
      }
    }
    statements.addAll(body.statements());
    return sequence(statements, scope);
  }

  /** Statements that a condition or a loop's element leads to. */
  private Action block(
      List<Statement> statements,
      VariableChain scope,
      Trace.Site.Kind kind,
      @Nullable Expr reason) {
    Trace.Site outer = guard;
    guard = reason == null ? outer : new Trace.Site(kind, reason, scope, outer);
    Action action = sequence(statements, scope);
    guard = outer;
    return action;
  }

  private Action sequence(List<Statement> statements, VariableChain scope) {
    Action[] actions = new Action[statements.size()];
    for (int i = 0; i < actions.length; i++) {
      Trace.Site outer = guard;
      // No condition around a default is the reason why a search has left it as it was.
      if (traced
          && AlgorithmBodies.setsDefault(
              statements.get(i), statements.subList(i + 1, actions.length))) {
        guard = null;
      }
      actions[i] = statement(statements.get(i), scope);
      guard = outer;
    }
    if (actions.length == 1) {
      return actions[0];
    }
    return new Action() {
      @Override
      Completion run(ThreadState state, @Nullable Object[] frame) {
        for (Action action : actions) {
          Completion completion = action.run(state, frame);
          if (completion != Completion.NEXT) {
            return completion;
          }
        }
        return Completion.NEXT;
      }
    };
  }

  private Action statement(Statement statement, VariableChain scope) {
    if (statement instanceof Statement.Assign assign) {
      return assign(assign.target(), assign.value(), scope);
    } else if (statement instanceof Statement.If choice) {
      return choice(choice, scope);
    } else if (statement instanceof Statement.Return exit) {
      return exit(Objects.requireNonNullElse(exit.value(), Expr.INDETERMINATE), scope);
    } else if (statement instanceof Statement.Repeat repeat) {
      LoopInputs inputs = compiler.plans && !traced ? LoopInputs.of(repeat) : null;
      return RememberedLoop.of(compiler, inputs, scope, inner -> repeat(repeat, inner));
    } else if (statement instanceof Statement.Case choice) {
      return cases(choice, scope);
    } else if (statement instanceof Statement.Alias alias) {
      return sequence(alias.body(), scope.withAlias(alias.variable(), alias.target()));
    } else if (statement instanceof Statement.Call call) {
      return CallCompiler.procedure(compiler, call, scope);
    } else if (statement instanceof Statement.Insert insert) {
      return splice(insert.list(), insert.position(), insert.element(), scope);
    } else if (statement instanceof Statement.Remove remove) {
      return splice(remove.list(), remove.position(), null, scope);
    } else if (statement instanceof Statement.Flawed flawed) {
      return exit(new Expr.Flawed(flawed.reason()), scope);
    }
    Action.Completion completion =
        statement instanceof Statement.Escape ? Action.Completion.ESCAPE : Action.Completion.SKIP;
    return new Action() {
      @Override
      Completion run(ThreadState state, @Nullable Object[] frame) {
        return completion;
      }
    };
  }

  private Action assign(Expr target, Expr expr, VariableChain scope) {
    Node plain = compiler.assigned(expr, StaticTypes.of(target, scope), scope);
    Node value =
        traced && target instanceof Expr.Variable variable
            ? noting(variable.name(), plain, expr, scope)
            : plain;
    VariableCompiler.Place place = VariableCompiler.place(compiler, target, scope);
    return new Action() {
      @Override
      Completion run(ThreadState state, @Nullable Object[] frame) {
        place.store(state, frame, value.eval(state, frame));
        return Completion.NEXT;
      }
    };
  }

  private Action exit(Expr expr, VariableChain scope) {
    Node plain = compiler.assigned(expr, body.result(), scope);
    Node value = traced ? noting(Trace.RESULT, plain, expr, scope) : plain;
    return new Action() {
      @Override
      Completion run(ThreadState state, @Nullable Object[] frame) {
        frame[VariableChain.RESULT] = value.eval(state, frame);
        return Completion.RETURN;
      }
    };
  }

  /** Tells the trace of an assignment, and of a change to TRUE or FALSE. */
  private Node noting(String name, Node value, Expr expr, VariableChain scope) {
    Node old =
        name.equals(Trace.RESULT)
            ? new ConstantNode(null)
            : VariableCompiler.read(compiler, name, scope, false);
    Trace.Site site = new Trace.Site(Trace.Site.Kind.VALUE, expr, scope, guard);
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        Object result = value.eval(state, frame);
        if ((result == Symbol.TRUE || result == Symbol.FALSE) && result != old.eval(state, frame)) {
          state.trace.note(name, site, frame);
        }
        state.trace.origins.put(name, site);
        return result;
      }
    };
  }

  private Action choice(Statement.If choice, VariableChain scope) {
    Node condition = compiler.compile(choice.condition(), scope);
    Action then = block(choice.then(), scope, Trace.Site.Kind.CONDITION, choice.condition());
    Action otherwise =
        block(choice.otherwise(), scope, Trace.Site.Kind.CONDITION, choice.condition());
    boolean single = choice.otherwise().isEmpty();
    return new Action() {
      @Override
      Completion run(ThreadState state, @Nullable Object[] frame) {
        if (condition.test(state, frame) == Symbol.TRUE) {
          return then.run(state, frame);
        }
        return single ? Completion.NEXT : otherwise.run(state, frame);
      }
    };
  }

  private Action cases(Statement.Case choice, VariableChain scope) {
    Node selector = compiler.compile(choice.selector(), scope);
    List<Node> labels = new ArrayList<>();
    List<Action> actions = new ArrayList<>();
    for (Statement.Branch branch : choice.branches()) {
      Action action =
          block(branch.body(), scope, Trace.Site.Kind.CONDITION, reason(choice, branch));
      for (Expr label : branch.labels()) {
        labels.add(compiler.compile(label, scope));
        actions.add(action);
      }
    }
    Action otherwise =
        block(choice.otherwise(), scope, Trace.Site.Kind.CONDITION, reason(choice, null));
    Schema schema = compiler.schema;
    return new Action() {
      @Override
      Completion run(ThreadState state, @Nullable Object[] frame) {
        Object value = selector.eval(state, frame);
        for (int i = 0; i < labels.size(); i++) {
          if (ValueEquality.equal(state, schema, value, labels.get(i).eval(state, frame))
              == Symbol.TRUE) {
            return actions.get(i).run(state, frame);
          }
        }
        return otherwise.run(state, frame);
      }
    };
  }

  /** What chose a branch: the selector, or the labels where it is written as CASE TRUE OF. */
  private static Expr reason(Statement.Case choice, Statement.@Nullable Branch taken) {
    Expr any = null;
    if (choice.selector() instanceof Expr.Literal literal && literal.value() == Symbol.TRUE) {
      for (Statement.Branch branch : taken == null ? choice.branches() : List.of(taken)) {
        for (Expr label : branch.labels()) {
          any = any == null ? label : new Expr.Binary(Operator.OR, any, label);
        }
      }
    }
    return any == null ? choice.selector() : any;
  }

  private Action repeat(Statement.Repeat repeat, VariableChain scope) {
    Statement.Counter counter = repeat.counter();
    VariableChain inner =
        scope.with(VariableChain.Kind.RUNNING, counter == null ? "" : counter.variable(), null);
    Expr traversed = counter == null || !traced ? null : AlgorithmBodies.traversed(counter, body);
    Expr element =
        counter == null || traversed == null
            ? null
            : new Expr.Index(traversed, new Expr.Variable(counter.variable()));
    Action statements = block(repeat.body(), inner, Trace.Site.Kind.ELEMENT, element);
    return new RepeatLoop(compiler, repeat, scope, inner, statements);
  }

  /** INSERT, or with no element REMOVE. A position outside the list makes it indeterminate. */
  private Action splice(Expr list, Expr position, @Nullable Expr element, VariableChain scope) {
    Node current = compiler.compile(list, scope);
    Node index = compiler.compile(position, scope);
    Node added =
        element == null
            ? null
            : compiler.assigned(element, StaticTypes.element(StaticTypes.of(list, scope)), scope);
    VariableCompiler.Place place = VariableCompiler.place(compiler, list, scope);
    return new Action() {
      @Override
      Completion run(ThreadState state, @Nullable Object[] frame) {
        Aggregate old = Aggregate.from(current.eval(state, frame));
        Long at = Numbers.whole(index.eval(state, frame));
        ComputedAggregate changed = null;
        if (old != null && at != null && at >= (added == null ? 1 : 0) && at <= old.size()) {
          state.allocate(old.size());
          List<@Nullable Object> elements = new ArrayList<>(Arrays.asList(old.toArray()));
          if (added == null) {
            elements.remove(at.intValue() - 1);
          } else {
            elements.add(at.intValue(), added.eval(state, frame));
          }
          changed = ComputedAggregate.of(old.kind(), elements.toArray());
        }
        place.store(state, frame, changed);
        return Completion.NEXT;
      }
    };
  }
}
