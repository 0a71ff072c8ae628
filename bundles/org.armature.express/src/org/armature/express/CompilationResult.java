package org.armature.express;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The outcome of compiling some files.
 *
 * @param schemas those of the given files, in their order; none if there is an error
 */
public record CompilationResult(List<CompiledSchema> schemas, List<SchemaProblem> problems) {
  /** The same, with other names for the files. */
  CompilationResult withFiles(UnaryOperator<Path> renamed) {
    return new CompilationResult(
        schemas.stream()
            .map(
                each ->
                    new CompiledSchema(each.schema(), each.program(), renamed.apply(each.source())))
            .toList(),
        problems.stream()
            .map(each -> new SchemaProblem(renamed.apply(each.file()), each.finding()))
            .toList());
  }
}
