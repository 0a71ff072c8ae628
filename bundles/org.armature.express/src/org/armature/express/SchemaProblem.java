package org.armature.express;

import java.nio.file.Path;
import org.armature.validation.Finding;
import org.armature.validation.Severity;

/** Something wrong in a schema file. An error refuses the schema; a warning does not. */
public record SchemaProblem(Path file, Finding finding) {

  public boolean isError() {
    return finding.severity() == Severity.ERROR;
  }

  /** The problem as a compiler prints it. */
  @Override
  public String toString() {
    return file + ":" + finding;
  }
}
