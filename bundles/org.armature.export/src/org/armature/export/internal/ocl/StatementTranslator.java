package org.armature.export.internal.ocl;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.express.program.Statement;

/**
 * Translates statements to one expression. An assignment is a let around all that follows it.
 *
 * @param result the shape of what the algorithm returns
 */
record StatementTranslator(OclShape result) {
  String translate(
      List<Statement> statements, TranslationScope scope, BlockExit.Continuation next) {
    if (statements.isEmpty()) {
      return next.after(scope, BlockExit.NEXT, OclValue.NONE);
    }
    Statement first = statements.get(0);
    List<Statement> rest = statements.subList(1, statements.size());
    Function<TranslationScope, String> goOn = after -> translate(rest, after, next);
    BlockExit.Continuation thenRest =
        (after, exit, value) ->
            exit == BlockExit.NEXT ? goOn.apply(after) : next.after(after, exit, value);
    if (first instanceof Statement.Assign assign) {
      return new AssignmentTranslator(scope, goOn)
          .assign(assign.target(), scope.evaluate(assign.value()));
    } else if (first instanceof Statement.Insert insert) {
      return new AssignmentTranslator(scope, goOn).insert(insert);
    } else if (first instanceof Statement.Remove remove) {
      return new AssignmentTranslator(scope, goOn).remove(remove);
    } else if (first instanceof Statement.If choice) {
      return choose(choice, rest.isEmpty(), scope, thenRest);
    } else if (first instanceof Statement.Case choice) {
      return translate(
          Stream.concat(asConditions(choice).stream(), rest.stream()).toList(), scope, next);
    } else if (first instanceof Statement.Repeat loop) {
      return new LoopTranslator(this, loop).translate(scope, thenRest);
    } else if (first instanceof Statement.Alias alias) {
      BranchState state = state(scope, alias);
      TranslationScope inner = scope.with(alias.variable(), scope.evaluate(alias.target()));
      return state.resume(translate(alias.body(), inner, state::pack), thenRest);
    } else if (first instanceof Statement.Return returned) {
      Expr expr = returned.value();
      OclValue value = expr == null ? OclValue.NONE : scope.evaluate(expr);
      return next.after(
          scope, BlockExit.RETURN, value.is(Kind.NONE) ? value : scope.convert(value, result));
    } else if (first instanceof Statement.Call call) {
      throw new NoOclForm("it calls the procedure " + call.procedure());
    } else if (first instanceof Statement.Flawed flawed) {
      throw ExpressionTranslator.flaw(flawed.reason());
    }
    return next.after(
        scope, first instanceof Statement.Skip ? BlockExit.SKIP : BlockExit.ESCAPE, OclValue.NONE);
  }

  private BranchState state(TranslationScope scope, Statement statement) {
    BlockFlow flow = BlockFlow.of(List.of(statement));
    return new BranchState(scope, flow.assigned(), flow.exits(), result);
  }

  /** What follows is written once: in the one branch that gets there, or else after both. */
  private String choose(
      Statement.If choice, boolean last, TranslationScope scope, BlockExit.Continuation next) {
    boolean joins =
        BlockFlow.of(choice.then()).exits().contains(BlockExit.NEXT)
            && BlockFlow.of(choice.otherwise()).exits().contains(BlockExit.NEXT);
    if (last || !joins && reachesEndOnce(choice)) {
      return branches(choice, scope, next);
    }
    BranchState state = state(scope, choice);
    return state.resume(branches(choice, scope, state::pack), next);
  }

  /** A branch that ends in a choice of its own may get to the end in several places. */
  private static boolean reachesEndOnce(Statement.If choice) {
    return Stream.of(choice.then(), choice.otherwise())
        .filter(
            branch -> !branch.isEmpty() && BlockFlow.of(branch).exits().contains(BlockExit.NEXT))
        .flatMap(List::stream)
        .noneMatch(each -> each instanceof Statement.If || each instanceof Statement.Case);
  }

  private String branches(
      Statement.If choice, TranslationScope scope, BlockExit.Continuation next) {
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
