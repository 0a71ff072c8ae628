package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.armature.express.program.Expr;
import org.armature.express.program.Statement;

/** Translates REPEAT: with a counter to an iterate, and without one to a recursive definition. */
record LoopTranslator(StatementTranslator statements, Statement.Repeat loop) {
  String translate(TranslationScope scope, BlockExit.Continuation next) {
    BlockFlow flow = BlockFlow.of(round());
    Set<BlockExit> exits = EnumSet.of(BlockExit.NEXT);
    exits.addAll(flow.exits());
    exits.remove(BlockExit.SKIP);
    BranchState state = new BranchState(scope, flow.assigned(), exits, statements.result());
    Statement.Counter counter = loop.counter();
    String value = counter == null ? recursion(scope, state) : iteration(scope, state, counter);
    exits.remove(BlockExit.ESCAPE);
    return state.resume(value, next);
  }

  /** The body, with WHILE as a statement before it. */
  private List<Statement> body() {
    Expr condition = loop.whileCondition();
    return condition == null
        ? loop.body()
        : List.of(new Statement.If(condition, loop.body(), List.of(new Statement.Escape())));
  }

  private List<Statement> until() {
    Expr condition = loop.untilCondition();
    return condition == null
        ? List.of()
        : List.of(new Statement.If(condition, List.of(new Statement.Escape()), List.of()));
  }

  /** Something that has the flow of one round. */
  private List<Statement> round() {
    return List.of(new Statement.If(Expr.INDETERMINATE, body(), until()));
  }

  private String round(
      TranslationScope scope, BranchState state, Function<TranslationScope, String> again) {
    BlockExit.Continuation end =
        (after, exit, value) ->
            exit == BlockExit.NEXT ? again.apply(after) : state.pack(after, exit, value);
    return statements.translate(
        body(),
        scope,
        (after, exit, value) ->
            exit == BlockExit.NEXT || exit == BlockExit.SKIP
                ? statements.translate(until(), after, end)
                : state.pack(after, exit, value));
  }

  private String iteration(TranslationScope scope, BranchState state, Statement.Counter counter) {
    Expr step = counter.step();
    String range =
        Ocl.call(
            "range",
            bound(scope, counter.from()),
            bound(scope, counter.to()),
            step == null ? "1" : bound(scope, step));
    String index = scope.fresh(counter.variable());
    String carried = scope.fresh("state");
    TranslationScope inner =
        state
            .unpack(scope, carried)
            .with(counter.variable(), OclValue.defined(index, OclShape.INTEGER));
    String round = round(inner, state, after -> state.pack(after, BlockExit.NEXT, OclValue.NONE));
    if (state.mayLeave()) {
      round = Ocl.conditional(state.ended(carried, BlockExit.NEXT), round, carried);
    }
    String start = state.pack(scope, BlockExit.NEXT, OclValue.NONE);
    String variables = index + "; " + carried + " : " + state.type() + " = " + start;
    return Ocl.iterator(range, "iterate", variables, round);
  }

  private static String bound(TranslationScope scope, Expr expr) {
    return scope.evaluate(expr, OclShape.INTEGER).text();
  }

  private String recursion(TranslationScope scope, BranchState state) {
    OclDefinitions definitions = scope.translation().definitions();
    String name = definitions.freeName(scope.owner() + "_loop");
    List<OclDefinition.Parameter> parameters = new ArrayList<>();
    TranslationScope inner = scope;
    for (Map.Entry<String, TranslationScope.Variable> entry : scope.variables().entrySet()) {
      inner = inner.withParameter(entry.getKey(), entry.getValue(), parameters);
    }
    Function<TranslationScope, String> call =
        at ->
            Ocl.call(
                name,
                scope.variables().keySet().stream()
                    .map(each -> at.variable(each).value().text())
                    .toList());
    String body = round(inner, state, call);
    definitions.add(
        new OclDefinition(
            name, "", "A REPEAT of " + scope.owner() + ".", parameters, state.type(), () -> body));
    return call.apply(scope);
  }
}
