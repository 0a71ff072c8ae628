package org.armature.express.internal.resolve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.express.internal.source.ProblemKind;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;

/** Finds the selects that are among their own members, by one walk that does not recurse. */
record SelectCycles(DictionaryTypes types, ResolutionLog log) {
  private record Visit(SelectType select, Iterator<NamedType> members) {}

  void report() {
    Set<SelectType> seen = new HashSet<>();
    Set<SelectType> open = new HashSet<>();
    Deque<Visit> path = new ArrayDeque<>();
    Iterator<NamedType> starts = types.all().iterator();
    while (starts.hasNext() || !path.isEmpty()) {
      Visit visit = path.peek();
      if (visit != null && !visit.members.hasNext()) {
        open.remove(path.pop().select);
      } else if ((visit == null ? starts : visit.members).next().underlying()
          instanceof SelectType next) {
        if (seen.add(next)) {
          open.add(next);
          path.push(new Visit(next, next.members().declared().iterator()));
        } else if (visit != null && open.contains(next)) {
          report(visit.select, next);
        }
      }
    }
  }

  /** Published schemas have such cycles. They do no harm if there is something else to select. */
  private void report(SelectType select, SelectType member) {
    boolean empty =
        Stream.of(select, member)
            .flatMap(each -> each.members().declared().stream())
            .allMatch(each -> each.underlying() instanceof SelectType);
    String through = member == select ? "" : ", through " + member.name();
    log.report(
        empty ? ProblemKind.DECLARATION : ProblemKind.FLAW,
        types.declaration(select).getName(),
        select.name() + " selects itself" + through + "; break the cycle");
  }
}
