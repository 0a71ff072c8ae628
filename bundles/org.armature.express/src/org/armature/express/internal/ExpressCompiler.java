package org.armature.express.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.express.internal.source.Problem;
import org.armature.validation.InputException;

/** Compiles EXPRESS files, with no cache. */
public final class ExpressCompiler {
  /**
   * The outcome of one run.
   *
   * @param schemas those of the given files, in their order; none if there is an error
   */
  public record Result(List<CompiledSchema> schemas, List<Problem> problems) {
    public boolean hasErrors() {
      return problems.stream().anyMatch(Problem::isError);
    }
  }

  /** Takes the folders in which to look for the schemas that the compiled ones use. */
  public ExpressCompiler(List<Path> schemaPath) {}

  public Result compile(List<Path> files) throws IOException {
    throw new InputException("EXPRESS schemas cannot be compiled yet");
  }
}
