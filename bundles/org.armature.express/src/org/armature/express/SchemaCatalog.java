package org.armature.express;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.armature.express.internal.ExpressCompiler;
import org.armature.express.internal.fetch.Download;
import org.armature.express.internal.fetch.Fetch;
import org.armature.express.internal.fetch.ScratchFolder;
import org.armature.express.internal.fetch.Shipment;
import org.armature.express.internal.parse.ParsedFile;
import org.armature.express.internal.source.SourceText;
import org.armature.express.internal.store.CacheFolder;
import org.armature.express.internal.store.Edition;
import org.armature.express.internal.store.LinkedSchema;
import org.armature.express.internal.store.SchemaCache;
import org.armature.express.internal.store.SchemaName;
import org.armature.express.internal.store.SchemaPath;
import org.armature.express.internal.store.SchemaStore;
import org.armature.io.ZipArchive;
import org.armature.schema.Names;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The available EXPRESS schemas: those on the schema path, and those that the user has added. It is
 * safe to share between threads, and loads each schema once.
 */
public final class SchemaCatalog {
  private static final int MOST_PROBLEMS_SHOWN = 200;

  private final SchemaStore store;
  private final SchemaPath path;
  private final SchemaCache cache;
  private final Map<String, Loading> loadings = new ConcurrentHashMap<>();

  /** Uses the user's own store and cache. */
  public SchemaCatalog(List<Path> schemaPath) {
    this(
        schemaPath,
        SchemaStore.userFolder("XDG_DATA_HOME", ".local/share"),
        SchemaStore.userFolder("XDG_CACHE_HOME", ".cache"));
  }

  public SchemaCatalog(List<Path> schemaPath, Path store, Path cache) {
    CacheFolder folder = new CacheFolder(cache);
    this.store = new SchemaStore(store);
    this.path = new SchemaPath(schemaPath, List.of(store), folder);
    this.cache = new SchemaCache(folder, path);
  }

  /**
   * The schema for the first of the names in a file's FILE_SCHEMA that is available, or null.
   *
   * @throws InputException if that schema does not compile
   */
  public @Nullable CompiledSchema find(List<String> fileSchemaNames) throws IOException {
    for (String name : fileSchemaNames) {
      SchemaEntry entry = path.forFile(name);
      if (entry != null) {
        return loading(entry.file(), entry.name()).get();
      }
    }
    return null;
  }

  /**
   * The schema in a file, or else the one of this name. Of several in a file it is the last that no
   * other there uses.
   *
   * @throws InputException if there is none, or it does not compile
   */
  public CompiledSchema load(String fileOrName) throws IOException {
    if (new File(fileOrName).isFile()) {
      return loading(Path.of(fileOrName), "").get();
    }
    CompiledSchema named = find(List.of(fileOrName));
    if (named == null) {
      String near = Names.suggestion(fileOrName, list().stream().map(SchemaEntry::name).toList());
      throw new InputException(
          fileOrName
              + ": no such schema file, and no schema of that name is at hand"
              + (near.isEmpty() ? "; give its folder with --schema-path" : near));
    }
    Edition asked = SchemaName.of(fileOrName).edition() > 0 ? Edition.ofFile(fileOrName) : null;
    if (asked != null && Edition.differ(asked, editionOf(named))) {
      throw new InputException(
          fileOrName + ": " + asked + " is not at hand" + howToGetEdition(fileOrName));
    }
    return named;
  }

  /** Says how to make available the schema that a file names, as a clause. */
  public static String howToGet(List<String> fileSchemaNames) {
    for (String name : fileSchemaNames) {
      PublishedSchema published = PublishedSchema.forFile(name);
      if (published != null) {
        return "run " + published.command();
      }
    }
    return fileSchemaNames.isEmpty()
        ? "give one with --schema"
        : "get its EXPRESS file and run 'armature schema add FILE'";
  }

  /**
   * Says that a schema is of another edition than a file states; null if it is not known to be.
   *
   * @param advise whether to add the command that gets the file's own, if there is one
   */
  public @Nullable String otherEdition(
      List<String> fileSchemaNames, CompiledSchema schema, boolean advise) throws IOException {
    String note = null;
    for (String name : fileSchemaNames) {
      Edition stated = Edition.ofFile(name);
      Edition used = stated == null ? null : editionOf(schema);
      if (used != null && used.equals(stated)) {
        return null;
      } else if (note == null && used != null && Edition.differ(stated, used)) {
        note =
            "the file states "
                + stated
                + ", but is checked under "
                + used.name()
                + (advise ? howToGetEdition(name) : "");
      }
    }
    return note;
  }

  private static String howToGetEdition(String fileSchema) {
    PublishedSchema published = PublishedSchema.forFile(fileSchema);
    return published == null
            || Edition.differ(Edition.ofFile(fileSchema), Edition.ofFile(published.fileSchema()))
        ? ""
        : "; run " + published.command();
  }

  private @Nullable Edition editionOf(CompiledSchema schema) throws IOException {
    SchemaEntry entry = path.entry(schema.source(), schema.schema().name());
    return entry == null ? null : Edition.of(entry);
  }

  /** The folders that are searched, the user's store among them. */
  public List<Path> folders() {
    return path.roots();
  }

  /** Whether a search looks into a file of this name. */
  public static boolean mayHoldSchemas(Path file) {
    return SchemaPath.mayHoldSchemas(file.toString());
  }

  /** Every available schema, in the order of search. */
  public List<SchemaEntry> list() throws IOException {
    return path.entries();
  }

  /** Compiles every schema in the files, and caches none. They may use each other. */
  public CompilationResult compile(List<Path> files) throws IOException {
    ExpressCompiler compiler = new ExpressCompiler(path);
    return result(compiler.compile(files, name -> true), compiler);
  }

  /**
   * Keeps copies of the files, and of those that they need, unless they fail to compile. Of a zip
   * or a folder it keeps the schemas that compile.
   *
   * @param notes hears what is left out on purpose
   */
  public CompilationResult add(List<Path> paths, Consumer<String> notes) throws IOException {
    List<CompilationResult> results = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (Path given : paths) {
      if (Files.isDirectory(given)) {
        results.addAll(addShipped(given, given, notes));
      } else if (ZipArchive.isZip(given)) {
        try (ScratchFolder scratch = new ScratchFolder()) {
          results.addAll(addShipped(scratch.unpack(given, given.toString()), given, notes));
        }
      } else {
        files.add(given);
      }
    }
    if (!files.isEmpty()) {
      results.add(keep(files, List.of(path)));
    }
    return new CompilationResult(
        results.stream().flatMap(result -> result.schemas().stream()).toList(),
        results.stream().flatMap(result -> result.problems().stream()).toList());
  }

  /**
   * @param shown what the results call the folder
   */
  private List<CompilationResult> addShipped(Path folder, Path shown, Consumer<String> notes)
      throws IOException {
    SchemaPath content = new SchemaPath(List.of(folder), List.of(), null);
    Shipment shipment = Shipment.of(content);
    if (shipment.batches().isEmpty()) {
      throw new InputException(shown + ": it holds no EXPRESS schema");
    } else if (shipment.leftOut() > 0) {
      notes.accept(
          "%s: note: it has long forms, so its short forms (%d) are left out"
              .formatted(shown, shipment.leftOut()));
    }
    List<CompilationResult> results = new ArrayList<>();
    for (List<Path> batch : shipment.batches()) {
      results.add(
          keep(batch, List.of(content, path))
              .withFiles(
                  file -> file.startsWith(folder) ? shown.resolve(folder.relativize(file)) : file));
    }
    return results;
  }

  private CompilationResult keep(List<Path> files, List<SchemaPath> imports) throws IOException {
    ExpressCompiler compiler = new ExpressCompiler(imports, ParsedFile::of, (use, declared) -> {});
    List<LinkedSchema> linked = compiler.compile(files, name -> true);
    for (SourceText source :
        linked.stream().flatMap(each -> each.sources().stream()).distinct().toList()) {
      store.add(source, String.valueOf(source.file().getFileName()));
    }
    storeChanged();
    return result(linked, compiler);
  }

  /**
   * Downloads a schema and keeps it. Nothing else in this class touches the network.
   *
   * @param from a mirror's address, a folder or a file; null for the publisher
   * @param agent how the program names itself to servers
   * @return the file that is kept
   * @throws InputException with the cause, and what to download by hand
   */
  public Path fetch(
      PublishedSchema schema, @Nullable String from, String agent, FetchProgress progress)
      throws IOException {
    Path copy = Fetch.run(schema, from, new Download(agent, System.getenv(), progress), store);
    storeChanged();
    return copy;
  }

  /** Deletes added schemas, by their names or their files, and gives those that have gone. */
  public List<SchemaEntry> remove(List<String> wanted) throws IOException {
    List<SchemaEntry> gone = store.remove(wanted, path.stored());
    storeChanged();
    return gone;
  }

  private void storeChanged() {
    path.forget();
    loadings.clear();
  }

  private static CompilationResult result(List<LinkedSchema> linked, ExpressCompiler compiler) {
    return new CompilationResult(
        linked.stream().map(LinkedSchema::compiled).toList(), compiler.problems());
  }

  /** The text of a schema file, decoded as the compiler decodes it. */
  public static String textOf(Path file) throws InputException {
    return SourceText.read(file).text();
  }

  SchemaPath path() {
    return path;
  }

  private Loading loading(Path file, String name) {
    Loading fresh = new Loading(file, name);
    Loading known = loadings.putIfAbsent(String.join(" ", name, SourceText.identity(file)), fresh);
    return known == null ? fresh : known;
  }

  /**
   * One schema, which one thread loads while the others wait. No name means the file's main one.
   */
  private final class Loading {
    private final Path file;
    private final String name;
    private @Nullable CompiledSchema schema;
    private @Nullable String refusal;

    Loading(Path file, String name) {
      this.file = file;
      this.name = name;
    }

    synchronized CompiledSchema get() throws IOException {
      if (refusal != null) {
        throw new InputException(refusal);
      }
      if (schema == null) {
        CompiledSchema cached = cache.read(file, name);
        schema = cached == null ? compile() : cached;
      }
      return schema;
    }

    private CompiledSchema compile() throws IOException {
      String wanted = name.isEmpty() ? SourceText.read(file).mainSchemaName() : name;
      ExpressCompiler compiler = new ExpressCompiler(path);
      List<LinkedSchema> linked = compiler.compile(List.of(file), wanted::equalsIgnoreCase);
      if (linked.isEmpty()) {
        List<String> errors =
            compiler.problems().stream()
                .filter(SchemaProblem::isError)
                .map(SchemaProblem::toString)
                .toList();
        int shown = Math.min(errors.size(), MOST_PROBLEMS_SHOWN);
        refusal =
            file
                + ": the schema does not compile\n"
                + String.join("\n", errors.subList(0, shown))
                + (shown < errors.size() ? "\nand " + (errors.size() - shown) + " more" : "");
        throw new InputException(refusal);
      }
      return cache.write(file, name, linked.get(0));
    }
  }
}
