package org.armature.express;

import java.nio.file.Path;
import java.util.Comparator;
import org.armature.validation.Finding;
import org.armature.validation.Severity;

/** Something wrong in a schema file. An error refuses the schema; a warning does not. */
public record SchemaProblem(Path file, Finding finding) implements Comparable<SchemaProblem> {
  /** The kinds of problem, each with the rule id that its findings carry. */
  public enum Kind {
    SYNTAX("syntax"),
    UNKNOWN_SCHEMA("unknown-schema"),
    UNRESOLVED("unresolved-reference"),
    DUPLICATE("duplicate-name"),
    DECLARATION("schema-declaration"),
    FLAW("schema-flaw");

    private final String id;

    Kind(String id) {
      this.id = id;
    }

    public String id() {
      return id;
    }
  }

  public boolean isError() {
    return finding.severity() == Severity.ERROR;
  }

  @Override
  public int compareTo(SchemaProblem other) {
    return Comparator.comparing(SchemaProblem::file)
        .thenComparing(SchemaProblem::finding)
        .compare(this, other);
  }

  /** The problem as a compiler prints it. */
  @Override
  public String toString() {
    return file + ":" + finding;
  }
}
