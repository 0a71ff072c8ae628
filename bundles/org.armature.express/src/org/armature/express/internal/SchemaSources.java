package org.armature.express.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.armature.express.SchemaEntry;
import org.armature.express.SourceText;
import org.armature.express.internal.parse.ParsedFile;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.resolve.ResolutionLog;
import org.armature.express.internal.resolve.SchemaScopes;
import org.armature.express.internal.store.CacheInputs;
import org.armature.express.internal.store.SchemaPath;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** The files of one run, each parsed once. A given file hides those on the schema path. */
public final class SchemaSources implements SchemaScopes.Finder {
  private final List<SchemaPath> paths;
  private final Function<SourceText, ParsedFile> importParser;
  private final ResolutionLog diagnostics;
  private final Map<Path, ParsedFile> files = new HashMap<>();
  private final Map<String, ParsedSchema> given = new HashMap<>();
  private final Map<String, ParsedSchema> imported = new HashMap<>();

  public SchemaSources(
      List<SchemaPath> paths,
      Function<SourceText, ParsedFile> importParser,
      ResolutionLog diagnostics) {
    this.paths = paths;
    this.importParser = importParser;
    this.diagnostics = diagnostics;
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
    SchemaEntry entry = known == null ? locate(name) : null;
    if (entry != null) {
      ParsedFile file = files.get(identity(entry.file()));
      known =
          named(name, file != null ? file : parsed(SourceText.read(entry.file()), importParser));
      if (known != null) {
        imported.put(key, known);
      }
    }
    return known;
  }

  private @Nullable SchemaEntry locate(String name) throws IOException {
    for (SchemaPath path : paths) {
      SchemaEntry entry = path.imported(name);
      if (entry != null) {
        return entry;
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

  public CacheInputs ingredients(Set<ParsedSchema> closure, Map<String, NamedType> aliases) {
    Map<String, Path> imports = new TreeMap<>();
    for (ParsedSchema schema : closure) {
      if (imported.get(PlacedName.key(schema.name())) == schema) {
        imports.put(schema.name().getText(), schema.source().file());
      }
    }
    return new CacheInputs(
        closure.stream().map(ParsedSchema::source).distinct().toList(), imports, aliases);
  }

  private ParsedFile parsed(SourceText source, Function<SourceText, ParsedFile> parser) {
    return files.computeIfAbsent(
        identity(source.file()),
        key -> {
          ParsedFile file = parser.apply(source);
          file.problems().forEach(diagnostics::add);
          return file;
        });
  }

  private static @Nullable ParsedSchema named(String name, ParsedFile file) {
    return file.schemas().stream()
        .filter(schema -> schema.name().getText().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  private static Path identity(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
