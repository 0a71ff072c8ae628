package org.armature.express;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.armature.express.internal.SchemaSources;
import org.armature.express.internal.parse.ParsedFile;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.resolve.Linker;
import org.armature.express.internal.resolve.ResolutionLog;
import org.armature.express.internal.resolve.SchemaScopes;
import org.armature.express.internal.store.CacheInputs;
import org.armature.express.internal.store.SchemaPath;

/** Compiles EXPRESS files, with no cache. */
public final class ExpressCompiler {
  /**
   * The outcome of one run.
   *
   * @param schemas those of the given files, in their order; none if there is an error
   */
  public record Result(List<CompiledSchema> schemas, List<SchemaProblem> problems) {
    public boolean hasErrors() {
      return problems.stream().anyMatch(SchemaProblem::isError);
    }
  }

  /** Hears of each schema that a run has linked. */
  interface Listener {
    void linked(CompiledSchema schema, CacheInputs ingredients);
  }

  private final SchemaPath path;

  /** Takes the folders in which to look for the schemas that the compiled ones use. */
  public ExpressCompiler(List<Path> schemaPath) {
    this(new SchemaPath(schemaPath, null, null));
  }

  ExpressCompiler(SchemaPath path) {
    this.path = path;
  }

  /** Compiles every schema in the files. They may use each other. */
  public Result compile(List<Path> files) throws IOException {
    return compile(files, name -> true, (schema, ingredients) -> {});
  }

  /** The problems alone. For many files that share their imports, this is far quicker. */
  public List<SchemaProblem> check(List<Path> files) throws IOException {
    ResolutionLog diagnostics = new ResolutionLog((use, declared) -> {});
    SchemaSources sources = new SchemaSources(List.of(path), ParsedFile::of, diagnostics);
    List<ParsedSchema> roots = schemasIn(files, sources);
    Linker.check(roots, new SchemaScopes(roots, sources, diagnostics), diagnostics);
    return diagnostics.problems();
  }

  Result compile(List<Path> files, Predicate<String> wanted, Listener listener) throws IOException {
    ResolutionLog diagnostics = new ResolutionLog((use, declared) -> {});
    SchemaSources sources = new SchemaSources(List.of(path), ParsedFile::of, diagnostics);
    List<ParsedSchema> roots = schemasIn(files, sources);
    roots.removeIf(schema -> !wanted.test(schema.name().getText()));
    SchemaScopes scopes = new SchemaScopes(roots, sources, diagnostics);
    List<CompiledSchema> schemas = new ArrayList<>();
    for (ParsedSchema root : roots) {
      Linker.Linked linked = Linker.link(root, scopes, diagnostics);
      CompiledSchema schema =
          new CompiledSchema(linked.schema(), linked.program(), root.source().file());
      schemas.add(schema);
      listener.linked(schema, sources.ingredients(scopes.closure(root), linked.aliases()));
    }
    Result result = new Result(schemas, diagnostics.problems());
    return result.hasErrors() ? new Result(List.of(), result.problems) : result;
  }

  private static List<ParsedSchema> schemasIn(List<Path> files, SchemaSources sources)
      throws IOException {
    Set<ParsedSchema> schemas = new LinkedHashSet<>();
    for (Path file : files) {
      schemas.addAll(sources.give(SourceText.read(file)));
    }
    return new ArrayList<>(schemas);
  }
}
