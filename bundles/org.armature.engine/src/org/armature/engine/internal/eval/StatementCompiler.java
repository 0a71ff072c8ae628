package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.armature.engine.internal.plan.Bodies;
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

  /** Traced statements write to the context's {@link Trace}. */
  StatementCompiler(ProgramCompiler compiler, Algorithm.Body body, boolean traced) {
    this.compiler = compiler;
    this.body = body;
    this.traced = traced;
  }

  Action body(VariableChain scope) {
    List<Action> actions = new ArrayList<>();
    for (Algorithm.Parameter parameter : body.parameters()) {
      if (StaticTypes.aggregate(parameter.type()) != null) {
        Expr variable = new Expr.Variable(parameter.name());
        actions.add(assign(variable, variable, scope));
      }
    }
    for (Algorithm.Local local : body.locals()) {
      Expr initial = local.initial();
      if (initial != null) {
        actions.add(assign(new Expr.Variable(local.name()), initial, scope));
      }
    }
    for (Statement statement : body.statements()) {
      actions.add(statement(statement, scope));
    }
    return sequence(actions);
  }

  private Action block(
      List<Statement> statements,
      VariableChain scope,
      Trace.Site.Kind kind,
      @Nullable Expr reason) {
    Trace.Site outer = guard;
    guard = reason == null ? outer : new Trace.Site(kind, reason, scope, outer);
    List<Action> actions = new ArrayList<>();
    for (Statement statement : statements) {
      actions.add(statement(statement, scope));
    }
    guard = outer;
    return sequence(actions);
  }

  private static Action sequence(List<Action> list) {
    Action[] actions = list.toArray(new Action[0]);
    if (actions.length == 1) {
      return actions[0];
    }
    return new Action() {
      @Override
      Flow run(ThreadState cx, @Nullable Object[] frame) {
        for (Action action : actions) {
          Flow flow = action.run(cx, frame);
          if (flow != Flow.NEXT) {
            return flow;
          }
        }
        return Flow.NEXT;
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
      return repeat(repeat, scope);
    } else if (statement instanceof Statement.Case choice) {
      return cases(choice, scope);
    } else if (statement instanceof Statement.Alias alias) {
      return block(
          alias.body(),
          scope.withAlias(alias.variable(), alias.target()),
          Trace.Site.Kind.ELEMENT,
          null);
    } else if (statement instanceof Statement.Call call) {
      return CallCompiler.procedure(compiler, call, scope);
    } else if (statement instanceof Statement.Insert insert) {
      return splice(insert.list(), insert.position(), insert.element(), scope);
    } else if (statement instanceof Statement.Remove remove) {
      return splice(remove.list(), remove.position(), null, scope);
    } else if (statement instanceof Statement.Flawed flawed) {
      return exit(new Expr.Flawed(flawed.reason()), scope);
    }
    Action.Flow flow =
        statement instanceof Statement.Escape ? Action.Flow.ESCAPE : Action.Flow.SKIP;
    return new Action() {
      @Override
      Flow run(ThreadState cx, @Nullable Object[] frame) {
        return flow;
      }
    };
  }

  private Action assign(Expr target, Expr expr, VariableChain scope) {
    Node plain = compiler.assigned(expr, StaticTypes.of(target, scope), scope);
    Node value =
        traced && target instanceof Expr.Variable variable
            ? noting(
                variable.name(),
                VariableCompiler.read(compiler, variable.name(), scope, false),
                plain,
                expr,
                scope)
            : plain;
    VariableCompiler.Place place = VariableCompiler.place(compiler, target, scope);
    return new Action() {
      @Override
      Flow run(ThreadState cx, @Nullable Object[] frame) {
        place.store(cx, frame, value.eval(cx, frame));
        return Flow.NEXT;
      }
    };
  }

  private Action exit(Expr expr, VariableChain scope) {
    Node plain = compiler.assigned(expr, body.result(), scope);
    Node value = traced ? noting(Trace.RESULT, new ConstantNode(null), plain, expr, scope) : plain;
    return new Action() {
      @Override
      Flow run(ThreadState cx, @Nullable Object[] frame) {
        frame[VariableChain.RESULT] = value.eval(cx, frame);
        return Flow.RETURN;
      }
    };
  }

  private Node noting(String name, Node old, Node value, Expr expr, VariableChain scope) {
    Trace.Site site = new Trace.Site(Trace.Site.Kind.VALUE, expr, scope, guard);
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
        Object result = value.eval(cx, frame);
        if ((result == Symbol.TRUE || result == Symbol.FALSE) && result != old.eval(cx, frame)) {
          cx.trace.note(name, site, frame);
        }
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
      Flow run(ThreadState cx, @Nullable Object[] frame) {
        if (condition.test(cx, frame) == Symbol.TRUE) {
          return then.run(cx, frame);
        }
        return single ? Flow.NEXT : otherwise.run(cx, frame);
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
      Flow run(ThreadState cx, @Nullable Object[] frame) {
        Object value = selector.eval(cx, frame);
        for (int i = 0; i < labels.size(); i++) {
          if (ValueEquality.equal(cx, schema, value, labels.get(i).eval(cx, frame))
              == Symbol.TRUE) {
            return actions.get(i).run(cx, frame);
          }
        }
        return otherwise.run(cx, frame);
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
    Expr traversed = counter == null ? null : Bodies.traversed(counter);
    Expr element =
        counter == null || traversed == null
            ? null
            : new Expr.Index(traversed, new Expr.Variable(counter.variable()));
    Action statements = block(repeat.body(), inner, Trace.Site.Kind.ELEMENT, element);
    return new Loop(compiler, repeat, scope, inner, statements);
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
      Flow run(ThreadState cx, @Nullable Object[] frame) {
        Aggregate old = Aggregate.from(current.eval(cx, frame));
        Long at = Numbers.whole(index.eval(cx, frame));
        ComputedAggregate changed = null;
        if (old != null && at != null && at >= (added == null ? 1 : 0) && at <= old.size()) {
          cx.allocate(old.size());
          List<@Nullable Object> elements = new ArrayList<>(Arrays.asList(old.toArray(old.size())));
          if (added == null) {
            elements.remove(at.intValue() - 1);
          } else {
            elements.add(at.intValue(), added.eval(cx, frame));
          }
          changed = ComputedAggregate.of(old.kind(), elements.toArray());
        }
        place.store(cx, frame, changed);
        return Flow.NEXT;
      }
    };
  }
}
