package org.armature.export.internal.ocl;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armature.export.internal.ocl.Shape.Kind;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.Operator;
import org.armature.express.internal.code.Statement;

/**
 * Translates statements to one expression. An assignment is a let around all that follows it.
 *
 * @param result the shape of what the algorithm returns
 */
record Statements(Shape result) {
  String translate(List<Statement> statements, Scope scope, Exit.Continuation next) {
    if (statements.isEmpty()) {
      return next.after(scope, Exit.NEXT, Value.NONE);
    }
    Statement first = statements.get(0);
    List<Statement> rest = statements.subList(1, statements.size());
    Function<Scope, String> goOn = after -> translate(rest, after, next);
    Exit.Continuation thenRest =
        (after, exit, value) ->
            exit == Exit.NEXT ? goOn.apply(after) : next.after(after, exit, value);
    if (first instanceof Statement.Assign assign) {
      return new Assignments(scope, goOn).assign(assign.target(), scope.evaluate(assign.value()));
    } else if (first instanceof Statement.Insert insert) {
      return new Assignments(scope, goOn).insert(insert);
    } else if (first instanceof Statement.Remove remove) {
      return new Assignments(scope, goOn).remove(remove);
    } else if (first instanceof Statement.If choice) {
      return choose(choice, rest.isEmpty(), scope, thenRest);
    } else if (first instanceof Statement.Case choice) {
      return translate(
          Stream.concat(asConditions(choice).stream(), rest.stream()).toList(), scope, next);
    } else if (first instanceof Statement.Repeat loop) {
      return new Loops(this, loop).translate(scope, thenRest);
    } else if (first instanceof Statement.Alias alias) {
      State state = state(scope, alias);
      return state.resume(
          translate(
              alias.body(),
              scope.with(alias.variable(), scope.evaluate(alias.target())),
              state::pack),
          thenRest);
    } else if (first instanceof Statement.Return returned) {
      Expr expr = returned.value();
      Value value = expr == null ? Value.NONE : scope.evaluate(expr);
      return next.after(
          scope, Exit.RETURN, value.is(Kind.NONE) ? value : scope.convert(value, result));
    } else if (first instanceof Statement.Call call) {
      throw new NoOclForm("it calls the procedure " + call.procedure());
    } else if (first instanceof Statement.Flawed flawed) {
      throw Expressions.flaw(flawed.reason());
    }
    return next.after(scope, first instanceof Statement.Skip ? Exit.SKIP : Exit.ESCAPE, Value.NONE);
  }

  private State state(Scope scope, Statement statement) {
    Flow flow = Flow.of(List.of(statement));
    return new State(scope, flow.assigned(), flow.exits(), result);
  }

  /** What follows is written once: in the one branch that gets there, or else after both. */
  private String choose(Statement.If choice, boolean last, Scope scope, Exit.Continuation next) {
    boolean joins =
        Flow.of(choice.then()).exits().contains(Exit.NEXT)
            && Flow.of(choice.otherwise()).exits().contains(Exit.NEXT);
    if (last || !joins && reachesEndOnce(choice)) {
      return branches(choice, scope, next);
    }
    State state = state(scope, choice);
    return state.resume(branches(choice, scope, state::pack), next);
  }

  /** A branch that ends in a choice of its own may get to the end in several places. */
  private static boolean reachesEndOnce(Statement.If choice) {
    return Stream.of(choice.then(), choice.otherwise())
        .filter(branch -> !branch.isEmpty() && Flow.of(branch).exits().contains(Exit.NEXT))
        .flatMap(List::stream)
        .noneMatch(each -> each instanceof Statement.If || each instanceof Statement.Case);
  }

  private String branches(Statement.If choice, Scope scope, Exit.Continuation next) {
    return Ocl.conditional(
        scope.isTrue(choice.condition()),
        translate(choice.then(), scope, next),
        translate(choice.otherwise(), scope, next));
  }

  private static List<Statement> asConditions(Statement.Case choice) {
    List<Statement> chain = choice.otherwise();
    for (int i = choice.branches().size() - 1; i >= 0; i--) {
      Statement.Branch branch = choice.branches().get(i);
      Expr matches =
          branch.labels().stream()
              .<Expr>map(label -> new Expr.Binary(Operator.EQUAL, choice.selector(), label))
              .reduce((one, other) -> new Expr.Binary(Operator.OR, one, other))
              .orElseThrow();
      chain = List.of(new Statement.If(matches, branch.body(), chain));
    }
    return chain;
  }
}
