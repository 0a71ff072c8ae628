package org.armature.express.internal;

import java.nio.file.Path;
import org.armature.express.internal.code.Program;
import org.armature.schema.internal.Schema;

/**
 * An EXPRESS schema with all that it takes from others. It is safe to share between threads.
 *
 * @param source the file that holds the schema itself
 */
public record CompiledSchema(Schema schema, Program program, Path source) {}
