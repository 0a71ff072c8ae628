package org.armature.export.internal.ocl;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.express.program.Expr;
import org.armature.express.program.Statement;

/** What statements may do: the variables that they assign, and the ways in which they end. */
record BlockFlow(Set<String> assigned, Set<BlockExit> exits) {
  static BlockFlow of(List<Statement> statements) {
    BlockFlow flow = new BlockFlow(new LinkedHashSet<>(), EnumSet.of(BlockExit.NEXT));
    for (Statement statement : statements) {
      if (flow.exits.remove(BlockExit.NEXT)) {
        flow.add(statement);
      }
    }
    return flow;
  }

  private void include(BlockFlow other) {
    assigned.addAll(other.assigned);
    exits.addAll(other.exits);
  }

  private void add(Statement statement) {
    if (statement instanceof Statement.If choice) {
      include(of(choice.then()));
      include(of(choice.otherwise()));
    } else if (statement instanceof Statement.Case choice) {
      choice.branches().forEach(branch -> include(of(branch.body())));
      include(of(choice.otherwise()));
    } else if (statement instanceof Statement.Repeat loop) {
      include(of(loop.body()));
      exits.removeAll(Set.of(BlockExit.SKIP, BlockExit.ESCAPE));
      exits.add(BlockExit.NEXT);
    } else if (statement instanceof Statement.Alias alias) {
      BlockFlow inner = of(alias.body());
      if (inner.assigned.contains(alias.variable())
          || inner.assigned.contains(variableOf(alias.target()))) {
        throw new NoOclForm("it assigns to a variable that has an ALIAS");
      }
      include(inner);
    } else if (statement instanceof Statement.Return) {
      exits.add(BlockExit.RETURN);
    } else if (statement instanceof Statement.Escape) {
      exits.add(BlockExit.ESCAPE);
    } else if (statement instanceof Statement.Skip) {
      exits.add(BlockExit.SKIP);
    } else {
      exits.add(BlockExit.NEXT);
      if (statement instanceof Statement.Assign assign) {
        assigned.add(variableOf(assign.target()));
      } else if (statement instanceof Statement.Insert insert) {
        assigned.add(variableOf(insert.list()));
      } else if (statement instanceof Statement.Remove remove) {
        assigned.add(variableOf(remove.list()));
      }
    }
  }

  /** The variable under a target's qualifiers; empty if there is none. */
  private static String variableOf(Expr target) {
    return Expr.baseOf(target) instanceof Expr.Variable variable ? variable.name() : "";
  }
}
