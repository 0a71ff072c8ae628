package org.armature.express;

import java.util.List;

/**
 * The outcome of compiling some files.
 *
 * @param schemas those of the given files, in their order; none if there is an error
 */
public record CompilationResult(List<CompiledSchema> schemas, List<SchemaProblem> problems) {}
