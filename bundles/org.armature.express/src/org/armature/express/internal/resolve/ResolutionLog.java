package org.armature.express.internal.resolve;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.armature.express.SchemaProblem;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.source.ProblemKind;

/** What one run learns besides its result: the problems, and what each name stands for. */
public final class ResolutionLog {
  /** Hears of a fault in a type or expression. */
  interface Faults {
    void at(Name name, String message);
  }

  private final Set<SchemaProblem> problems =
      new TreeSet<>(
          Comparator.comparing(SchemaProblem::file).thenComparing(SchemaProblem::finding));
  private final BiConsumer<PlacedName, PlacedName> links;

  public ResolutionLog(BiConsumer<PlacedName, PlacedName> links) {
    this.links = links;
  }

  public List<SchemaProblem> problems() {
    return List.copyOf(problems);
  }

  public void add(SchemaProblem problem) {
    problems.add(problem);
  }

  void report(ProblemKind kind, Name at, String message) {
    PlacedName name = PlacedName.of(at);
    add(name.schema().source().problem(kind, name.offset(), name.end(), message));
  }

  /** Refuses the schema for a declaration that breaks a rule of the language. */
  void error(Name at, String message) {
    report(ProblemKind.DECLARATION, at, message);
  }

  /** For faults that refuse the schema. */
  Faults errors(ProblemKind kind) {
    return (at, message) -> report(kind, at, message);
  }

  /** For faults that only leave something unchecked; the list gets the reasons. */
  Faults flawsInto(List<String> reasons) {
    return (at, message) -> reasons.add(flaw(at, message));
  }

  /** Warns of a fault in a rule or algorithm, and gives the reason for leaving it unchecked. */
  String flaw(Name at, String message) {
    report(ProblemKind.FLAW, at, message + ProblemKind.FLAW_CONSEQUENCE);
    return reason(at, message);
  }

  static String reason(Name at, String message) {
    return "flaw in the schema at " + PlacedName.place(at) + ": " + message;
  }

  void link(Name use, Name declared) {
    links.accept(PlacedName.of(use), PlacedName.of(declared));
  }
}
