package org.armature.express.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.AliasStatement;
import org.armature.express.internal.language.syntax.AssignmentOrCall;
import org.armature.express.internal.language.syntax.CaseAction;
import org.armature.express.internal.language.syntax.CaseStatement;
import org.armature.express.internal.language.syntax.CompoundStatement;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.EscapeStatement;
import org.armature.express.internal.language.syntax.Expression;
import org.armature.express.internal.language.syntax.IfStatement;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.NullStatement;
import org.armature.express.internal.language.syntax.Reference;
import org.armature.express.internal.language.syntax.RepeatStatement;
import org.armature.express.internal.language.syntax.ReturnStatement;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.parse.SyntaxTrees;
import org.armature.express.internal.parse.UnparsedCode;
import org.armature.express.program.Expr;
import org.armature.express.program.Statement;
import org.eclipse.emf.ecore.EObject;

/** Lowers the statements of an algorithm. */
record StatementLowering(AlgorithmLowering code, ExpressionContext context, boolean inLoop) {
  List<Statement> lower(List<? extends EObject> texts) {
    List<Statement> statements = new ArrayList<>();
    for (EObject text : texts) {
      if (text instanceof CompoundStatement compound) {
        statements.addAll(lower(compound.getStatements()));
      } else if (!(text instanceof NullStatement)) {
        statements.add(lower(text, new ExpressionLowering(code, context)));
      }
    }
    return statements;
  }

  private Statement lower(EObject text, ExpressionLowering expressions) {
    if (text instanceof AssignmentOrCall simple) {
      return simple.getValue() == null
          ? call(simple.getTarget(), expressions)
          : assignment(simple, expressions);
    }
    if (text instanceof IfStatement branch) {
      return new Statement.If(
          expressions.lower(branch.getCondition()),
          lower(branch.getStatements()),
          lower(branch.getOtherwise()));
    }
    if (text instanceof ReturnStatement exit) {
      return new Statement.Return(expressions.lowerIfAny(exit.getValue()));
    }
    if (text instanceof RepeatStatement loop) {
      return repeat(loop, expressions);
    }
    if (text instanceof CaseStatement choice) {
      List<Statement.Branch> branches = new ArrayList<>();
      for (CaseAction action : choice.getActions()) {
        branches.add(
            new Statement.Branch(
                expressions.lowerAll(action.getLabels()), lower(List.of(action.getStatement()))));
      }
      List<Statement> otherwise =
          choice.getOtherwise() == null ? List.of() : lower(List.of(choice.getOtherwise()));
      return new Statement.Case(expressions.lower(choice.getSelector()), branches, otherwise);
    }
    if (text instanceof AliasStatement alias) {
      TypedExpr target = expressions.typed(alias.getTarget());
      StatementLowering inner =
          new StatementLowering(code, context.with(alias.getName(), target.type()), inLoop);
      return new Statement.Alias(
          PlacedName.key(alias.getName()), target.expr(), inner.lower(alias.getStatements()));
    }
    if (!inLoop) {
      return flawed(context.owner().getName(), "ESCAPE or SKIP stands outside every REPEAT");
    }
    return text instanceof EscapeStatement ? new Statement.Escape() : new Statement.Skip();
  }

  private Statement repeat(RepeatStatement loop, ExpressionLowering expressions) {
    Name variable = loop.getVariable();
    Statement.Counter counter = null;
    ExpressionContext inner = context;
    if (variable != null) {
      counter =
          new Statement.Counter(
              PlacedName.key(variable),
              expressions.lower(loop.getFrom()),
              expressions.lower(loop.getTo()),
              expressions.lowerIfAny(loop.getStep()));
      inner = context.with(variable, null);
    }
    ExpressionLowering controls = new ExpressionLowering(code, inner);
    return new Statement.Repeat(
        counter,
        controls.lowerIfAny(loop.getWhileCondition()),
        controls.lowerIfAny(loop.getUntilCondition()),
        new StatementLowering(code, inner, true).lower(loop.getStatements()));
  }

  private Statement assignment(AssignmentOrCall text, ExpressionLowering expressions) {
    Expr target = expressions.lower(text.getTarget());
    Expr value = expressions.lower(text.getValue());
    Expr base = Expr.baseOf(target);
    if (base instanceof Expr.Variable) {
      return new Statement.Assign(target, value);
    }
    return base instanceof Expr.Flawed flawed
        ? new Statement.Flawed(flawed.reason())
        : flawed(expressions.nameIn(text), "only a variable or parameter can be assigned to");
  }

  private Statement call(Expression text, ExpressionLowering expressions) {
    if (text instanceof UnparsedCode unparsed) {
      return new Statement.Flawed(unparsed.reason());
    }
    if (!(text instanceof Reference call)) {
      return flawed(
          expressions.nameIn(text), "an expression is not a statement; assign it with :=");
    }
    Name name = call.getName();
    List<Expr> arguments = expressions.lowerAll(call.getArguments());
    Expr.Flawed flaw;
    if (code.resolver.find(name) instanceof AlgorithmDeclaration procedure
        && SyntaxTrees.is(procedure, "PROCEDURE")) {
      flaw = code.checkCall(call, procedure);
      if (flaw == null) {
        return new Statement.Call(code.algorithm(procedure), arguments);
      }
    } else if (PlacedName.key(name).equals("insert") || PlacedName.key(name).equals("remove")) {
      boolean insert = PlacedName.key(name).equals("insert");
      flaw = code.checkArity(call, insert ? 3 : 2);
      if (flaw == null) {
        return insert
            ? new Statement.Insert(arguments.get(0), arguments.get(1), arguments.get(2))
            : new Statement.Remove(arguments.get(0), arguments.get(1));
      }
    } else {
      Predicate<Declaration> fits = each -> SyntaxTrees.is(each, "PROCEDURE");
      flaw =
          new NameResolver(code, context)
              .unknown(name, "procedure", fits, List.of("INSERT", "REMOVE"));
    }
    return new Statement.Flawed(flaw.reason());
  }

  private Statement flawed(Name at, String message) {
    return new Statement.Flawed(code.flawed(at, message).reason());
  }
}
