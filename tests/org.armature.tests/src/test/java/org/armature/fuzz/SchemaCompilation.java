package org.armature.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.engine.Engine;
import org.armature.express.CompilationResult;
import org.armature.express.CompiledSchema;
import org.armature.express.ExpressDocument;
import org.armature.express.SchemaCatalog;

/** Opens a text as an editor does, compiles it as a schema, and lowers its rules. */
final class SchemaCompilation implements Fuzzer.Target {
  private final Path folder;

  /**
   * @param folder takes each input in turn, and holds no other schema
   */
  SchemaCompilation(Path folder) {
    this.folder = folder;
  }

  @Override
  public void run(byte[] input) throws IOException {
    Path file = Files.write(Files.createDirectories(folder).resolve("input.exp"), input);
    SchemaCatalog catalog =
        new SchemaCatalog(List.of(), folder.resolve("store"), folder.resolve("cache"));
    ExpressDocument.of(SchemaCatalog.textOf(file), file, catalog).outline();
    CompilationResult result = catalog.compile(List.of(file));
    if (result.schemas().isEmpty() && result.problems().isEmpty()) {
      throw new AssertionError("no schema, and no problem that says why");
    }
    for (CompiledSchema compiled : result.schemas()) {
      compiled.schema().rules().forEach(rule -> Engine.digest(compiled, rule.id()));
    }
  }
}
