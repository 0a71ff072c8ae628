package org.armature.export.internal.ocl;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.express.program.Expr;
import org.armature.express.program.Statement;

/** What statements may do: the variables that they assign, and the ways in which they end. */
record Flow(Set<String> assigned, Set<Exit> exits) {
  static Flow of(List<Statement> statements) {
    Flow flow = new Flow(new LinkedHashSet<>(), EnumSet.of(Exit.NEXT));
    for (Statement statement : statements) {
      if (flow.exits.remove(Exit.NEXT)) {
        flow.add(statement);
      }
    }
    return flow;
  }

  private void include(Flow other) {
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
      exits.removeAll(Set.of(Exit.SKIP, Exit.ESCAPE));
      exits.add(Exit.NEXT);
    } else if (statement instanceof Statement.Alias alias) {
      Flow inner = of(alias.body());
      if (inner.assigned.contains(alias.variable())
          || inner.assigned.contains(variableOf(alias.target()))) {
        throw new NoOclForm("it assigns to a variable that has an ALIAS");
      }
      include(inner);
    } else if (statement instanceof Statement.Return) {
      exits.add(Exit.RETURN);
    } else if (statement instanceof Statement.Escape) {
      exits.add(Exit.ESCAPE);
    } else if (statement instanceof Statement.Skip) {
      exits.add(Exit.SKIP);
    } else {
      exits.add(Exit.NEXT);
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
