package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.armature.engine.internal.explain.Situation.Part;
import org.armature.engine.internal.value.Aggregate;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.jspecify.annotations.Nullable;

/** Words for a count of members or users that is compared with a number. */
final class Counts {
  private Counts() {}

  /** The aggregates whose sizes an expression adds up; none if it is no such sum. */
  static List<Part> counted(Part sum) {
    Part part = sum.resolved();
    Part one = Members.counted(part);
    if (one != null) {
      return List.of(one);
    } else if (part.expr() instanceof Expr.Binary binary && binary.operator() == Operator.PLUS) {
      List<Part> all = new ArrayList<>(counted(part.operand(0)));
      List<Part> right = counted(part.operand(1));
      return !all.isEmpty() && all.addAll(right) ? all : List.of();
    }
    return List.of();
  }

  /** Null if the counts have different owners. */
  static @Nullable Demand demand(Part count, List<Part> aggregates, Quantity wanted) {
    List<Members> kinds = new ArrayList<>();
    aggregates.forEach(aggregate -> kinds.add(Members.of(aggregate)));
    Members first = kinds.get(0);
    List<String> described = new ArrayList<>();
    for (Members kind : kinds) {
      if (kind.relation() != first.relation()
          || !kind.owner().toString().equals(first.owner().toString())) {
        return null;
      }
      described.add(kind.described(wanted.isPlural()));
    }
    boolean users = first.relation() == Members.Relation.USERS;
    String amount = wanted.isNone() ? "any" : wanted.toString();
    String complement = amount + " " + String.join(" or ", described);
    if (first.isAnyUser() && (wanted.isSome() || wanted.isNone())) {
      complement = "another instance";
    }
    String actual = null;
    if (count.hasValue() && count.value() instanceof Long size) {
      String found = size == 0 ? "none" : size + examples(aggregates);
      actual = users ? "is used by " + found : "has " + found;
      if (size == 0 && first.isAnyUser()) {
        actual = "is used by nothing";
      }
    }
    return new Demand(
        first.owner(),
        users ? Demand.Verb.BE : Demand.Verb.HAVE,
        wanted.isNone(),
        users ? "used by " + complement : complement,
        actual);
  }

  private static String examples(List<Part> aggregates) {
    return aggregates.size() == 1
            && aggregates.get(0).value() instanceof Aggregate found
            && Words.isInFile(found.get(0))
        ? " (" + Words.members(found) + ")"
        : "";
  }
}
