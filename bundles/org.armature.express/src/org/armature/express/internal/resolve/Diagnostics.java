package org.armature.express.internal.resolve;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.parse.Word;
import org.armature.express.internal.source.Problem;
import org.jspecify.annotations.Nullable;

/** What one run learns besides its result: the problems, and what each name stands for. */
public final class Diagnostics {
  private final Set<Problem> problems = new TreeSet<>();
  private final BiConsumer<Word, Word> links;

  /** Tells the listener of each name, and the name in the declaration that it stands for. */
  public Diagnostics(BiConsumer<Word, Word> links) {
    this.links = links;
  }

  /** In the order of files and lines, each once. */
  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  public void add(Problem problem) {
    problems.add(problem);
  }

  void report(Problem.Kind kind, Name at, String message) {
    add(Word.of(at).problem(kind, message));
  }

  /** Warns of a fault in a rule or algorithm, and gives the reason for leaving it unchecked. */
  String flaw(Name at, String message) {
    report(Problem.Kind.FLAW, at, message + " (what depends on this is not checked)");
    return reason(at, message);
  }

  static String reason(Name at, String message) {
    return "flaw in the schema at " + Word.of(at).place() + ": " + message;
  }

  void link(Name use, @Nullable Name declared) {
    if (declared != null) {
      links.accept(Word.of(use), Word.of(declared));
    }
  }
}
