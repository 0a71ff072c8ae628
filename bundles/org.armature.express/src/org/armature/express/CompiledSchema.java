package org.armature.express;

import java.nio.file.Path;
import java.util.List;
import org.armature.express.program.Program;
import org.armature.schema.Names;
import org.armature.schema.Schema;

/**
 * An EXPRESS schema with all that it takes from others. It is safe to share between threads.
 *
 * @param source the file that holds the schema itself
 */
public record CompiledSchema(Schema schema, Program program, Path source) {
  /** The names of its constants, in upper case. */
  public List<String> constantNames() {
    return program.constants().stream().map(constant -> Names.upper(constant.name())).toList();
  }
}
