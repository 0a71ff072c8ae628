package org.armature.express.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.armature.express.SchemaEntry;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** The folders in which schemas are looked for. Each is scanned once, when it is first needed. */
public final class SchemaPath {
  private final List<Path> folders;
  private final List<Path> stores;
  private final List<Path> roots;
  private final @Nullable CacheFolder cache;
  private final Map<Path, Map<String, List<SchemaEntry>>> scanned = new HashMap<>();

  /** The stores are searched last. A folder that does not exist holds nothing. */
  public SchemaPath(List<Path> folders, List<Path> stores, @Nullable CacheFolder cache) {
    this.folders = List.copyOf(folders);
    this.stores = List.copyOf(stores);
    roots = new ArrayList<>(folders);
    roots.addAll(stores);
    this.cache = cache;
  }

  /** The other {@code .exp} files in a file's own folder. */
  public static SchemaPath beside(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    List<Path> files;
    try (Stream<Path> all = folder == null ? Stream.empty() : Files.list(folder)) {
      files =
          all.filter(each -> Names.lower(each.toString()).endsWith(".exp"))
              .filter(Files::isRegularFile)
              .sorted()
              .toList();
    } catch (IOException | UncheckedIOException unlistable) {
      files = List.of();
    }
    return new SchemaPath(files, List.of(), null);
  }

  /** The folders and the stores, in the order of search. */
  public List<Path> roots() {
    return List.copyOf(roots);
  }

  /** Whether a search looks into a file of this name. */
  public static boolean mayHoldSchemas(String fileName) {
    return FolderIndex.EXTENSIONS.stream().anyMatch(Names.lower(fileName)::endsWith);
  }

  /** The schema that an interface means: the newest of this name in the first folder with one. */
  public @Nullable SchemaEntry imported(String name) throws IOException {
    for (Path root : roots) {
      List<SchemaEntry> named = byName(root).get(Names.upper(name));
      if (named != null) {
        return SchemaEditions.newest(named);
      }
    }
    return null;
  }

  /**
   * The schema that a name in FILE_SCHEMA means, with any object identifier after it. The folders
   * come first, unless only a store has the edition that the name states.
   */
  public @Nullable SchemaEntry forFile(String fileSchema) throws IOException {
    SchemaEntry entry = SchemaEditions.choose(fileSchema, entriesIn(folders));
    Edition stated = entry == null ? null : Edition.ofFile(fileSchema);
    if (entry != null && !Edition.differ(stated, Edition.of(entry))) {
      return entry;
    }
    SchemaEntry stored = SchemaEditions.choose(fileSchema, entriesIn(stores));
    boolean own = stated != null && stored != null && stated.equals(Edition.of(stored));
    return entry == null || own ? stored : entry;
  }

  /** The schema of this name in a file, which need not lie in one of the folders. */
  public synchronized @Nullable SchemaEntry entry(Path file, String name) throws IOException {
    for (Map<String, List<SchemaEntry>> root : scanned.values()) {
      for (SchemaEntry entry : root.getOrDefault(Names.upper(name), List.of())) {
        if (entry.file().equals(file)) {
          return entry;
        }
      }
    }
    List<SchemaEntry> named = byName(file).get(Names.upper(name));
    return named == null ? null : named.get(0);
  }

  public List<SchemaEntry> entries() throws IOException {
    return entriesIn(roots);
  }

  /** The schemas in the stores alone. */
  public List<SchemaEntry> stored() throws IOException {
    return entriesIn(stores);
  }

  /** Makes the next search look at the folders again. */
  public synchronized void forget() {
    scanned.clear();
  }

  private List<SchemaEntry> entriesIn(List<Path> searched) throws IOException {
    List<SchemaEntry> entries = new ArrayList<>();
    for (Path root : searched) {
      for (List<SchemaEntry> named : byName(root).values()) {
        entries.addAll(named);
      }
    }
    return entries;
  }

  private synchronized Map<String, List<SchemaEntry>> byName(Path root) throws IOException {
    Map<String, List<SchemaEntry>> byName = scanned.get(root);
    if (byName == null) {
      byName = new TreeMap<>();
      if (Files.exists(root)) {
        for (SchemaEntry entry : FolderIndex.of(root, cache)) {
          List<SchemaEntry> named =
              new ArrayList<>(byName.getOrDefault(Names.upper(entry.name()), List.of()));
          named.add(entry);
          byName.put(Names.upper(entry.name()), named);
        }
      }
      scanned.put(root, byName);
    }
    return byName;
  }
}
