package org.armature.express.internal.resolve;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.armature.express.SchemaProblem;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.parse.PlacedName;
import org.jspecify.annotations.Nullable;

/** What one run learns besides its result: the problems, and what each name stands for. */
public final class ResolutionLog {
  private final Set<SchemaProblem> problems = new TreeSet<>();
  private final BiConsumer<PlacedName, PlacedName> links;

  /** Tells the listener of each name, and the name in the declaration that it stands for. */
  public ResolutionLog(BiConsumer<PlacedName, PlacedName> links) {
    this.links = links;
  }

  /** In the order of files and lines, each once. */
  public List<SchemaProblem> problems() {
    return List.copyOf(problems);
  }

  public void add(SchemaProblem problem) {
    problems.add(problem);
  }

  void report(SchemaProblem.Kind kind, Name at, String message) {
    add(PlacedName.of(at).problem(kind, message));
  }

  /** Warns of a fault in a rule or algorithm, and gives the reason for leaving it unchecked. */
  String flaw(Name at, String message) {
    report(SchemaProblem.Kind.FLAW, at, message + " (what depends on this is not checked)");
    return reason(at, message);
  }

  static String reason(Name at, String message) {
    return "flaw in the schema at " + PlacedName.of(at).place() + ": " + message;
  }

  void link(Name use, @Nullable Name declared) {
    if (declared != null) {
      links.accept(PlacedName.of(use), PlacedName.of(declared));
    }
  }
}
