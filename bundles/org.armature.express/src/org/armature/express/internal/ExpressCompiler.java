package org.armature.express.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.armature.express.SchemaEntry;
import org.armature.express.SchemaProblem;
import org.armature.express.internal.parse.ParsedFile;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.resolve.Linker;
import org.armature.express.internal.resolve.ResolutionLog;
import org.armature.express.internal.resolve.SchemaScopes;
import org.armature.express.internal.source.SourceText;
import org.armature.express.internal.store.LinkedSchema;
import org.armature.express.internal.store.SchemaPath;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** One run, which parses each file once. A given file hides those on the schema path. */
public final class ExpressCompiler implements SchemaScopes.Finder {
  private final List<SchemaPath> paths;
  private final Function<SourceText, ParsedFile> importParser;
  private final ResolutionLog log;
  private final Map<String, ParsedFile> files = new HashMap<>();
  private final Map<String, ParsedSchema> given = new HashMap<>();
  private final Map<String, ParsedSchema> imported = new HashMap<>();

  public ExpressCompiler(SchemaPath path) {
    this(List.of(path), ParsedFile::of, (use, declared) -> {});
  }

  /** Tells {@code links} of each name, and the name in the declaration that it stands for. */
  public ExpressCompiler(
      List<SchemaPath> paths,
      Function<SourceText, ParsedFile> importParser,
      BiConsumer<PlacedName, PlacedName> links) {
    this.paths = paths;
    this.importParser = importParser;
    log = new ResolutionLog(links);
  }

  /** Compiles the files' wanted schemas, which may use each other; none if there is an error. */
  public List<LinkedSchema> compile(List<Path> sources, Predicate<String> wanted)
      throws IOException {
    Set<ParsedSchema> roots = new LinkedHashSet<>();
    for (Path file : sources) {
      roots.addAll(give(SourceText.read(file)));
    }
    roots.removeIf(schema -> !wanted.test(schema.name().getText()));
    SchemaScopes scopes = new SchemaScopes(roots, this, log);
    List<LinkedSchema> linked = new ArrayList<>();
    for (ParsedSchema root : roots) {
      linked.add(Linker.link(root, scopes, log, importsAmong(scopes.closure(root))));
    }
    return problems().stream().anyMatch(SchemaProblem::isError) ? List.of() : linked;
  }

  /** Finds the problems alone. For many schemas that share their imports, this is far quicker. */
  public void check(List<ParsedSchema> schemas) throws IOException {
    Linker.check(schemas, new SchemaScopes(schemas, this, log), log);
  }

  /** In the order of files and lines, each once. */
  public List<SchemaProblem> problems() {
    return log.problems();
  }

  public List<ParsedSchema> give(SourceText source) {
    List<ParsedSchema> schemas = parsed(source, ParsedFile::of).schemas();
    schemas.forEach(schema -> given.putIfAbsent(PlacedName.key(schema.name()), schema));
    return schemas;
  }

  @Override
  public @Nullable ParsedSchema find(String name, ParsedSchema user) throws IOException {
    ParsedSchema near = named(name, parsed(user.source(), importParser));
    if (near != null) {
      return near;
    }
    String key = Names.lower(name);
    ParsedSchema known = given.getOrDefault(key, imported.get(key));
    if (known != null) {
      return known;
    }
    for (SchemaPath path : paths) {
      SchemaEntry entry = path.imported(name);
      if (entry != null) {
        ParsedFile file = files.get(SourceText.identity(entry.file()));
        ParsedFile home = file != null ? file : parsed(SourceText.read(entry.file()), importParser);
        return imported.computeIfAbsent(key, absent -> named(name, home));
      }
    }
    return null;
  }

  @Override
  public Collection<String> names() throws IOException {
    Set<String> names = new TreeSet<>();
    given.values().forEach(schema -> names.add(schema.name().getText()));
    for (SchemaPath path : paths) {
      path.entries().forEach(entry -> names.add(entry.name()));
    }
    return names;
  }

  private Map<String, Path> importsAmong(Set<ParsedSchema> closure) {
    Map<String, Path> imports = new TreeMap<>();
    for (ParsedSchema schema : closure) {
      if (imported.get(PlacedName.key(schema.name())) == schema) {
        imports.put(schema.name().getText(), schema.source().file());
      }
    }
    return imports;
  }

  private ParsedFile parsed(SourceText source, Function<SourceText, ParsedFile> parser) {
    return files.computeIfAbsent(
        SourceText.identity(source.file()),
        key -> {
          ParsedFile file = parser.apply(source);
          file.problems().forEach(log::add);
          return file;
        });
  }

  private static @Nullable ParsedSchema named(String name, ParsedFile file) {
    return file.schemas().stream()
        .filter(schema -> schema.name().getText().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }
}
