package org.armature.express.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.express.SchemaEntry;
import org.armature.express.internal.source.SourceText;
import org.armature.io.AtomicFile;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.armature.validation.InputException;

/** The user's own copies of schemas, which every later run finds. */
public record SchemaStore(Path folder) {
  private static final int MOST_NAMED = 5;

  /** A folder of ours among the user's, where the XDG variable or else its default says. */
  public static Path userFolder(String variable, String fallback) {
    String stated = System.getenv(variable);
    if (stated != null && !stated.isBlank() && Path.of(stated).isAbsolute()) {
      return Path.of(stated, "armature", "schemas");
    }
    String home = System.getenv("HOME");
    return Path.of(
        home == null || home.isBlank() ? System.getProperty("user.home") : home,
        fallback,
        "armature",
        "schemas");
  }

  /**
   * Replaces a copy of the same schema from a file of the same name, and keeps other editions.
   *
   * @return the copy
   */
  public Path add(SourceText source, String fileName) throws IOException {
    SchemaEntry schema = source.schemas().get(0);
    String name = Names.lower(fileName).endsWith(".exp") ? fileName : fileName + ".exp";
    Path copy = folder.resolve(Names.lower(schema.name())).resolve(name);
    // ISO calls the file of every edition mim_lf.exp.
    if (Files.isRegularFile(copy) && holdsAnotherEdition(copy, schema)) {
      String edition = Names.lower(String.valueOf(Edition.of(schema))).replaceAll("\\W+", "-");
      copy = copy.resolveSibling(edition + "-" + name);
    }
    byte[] bytes = SourceText.bytesOf(source.file());
    try {
      Files.createDirectories(copy.resolveSibling(""));
      AtomicFile.write(copy, out -> out.write(bytes));
    } catch (IOException e) {
      deleteIfEmpty(copy.resolveSibling(""));
      throw new InputException(
          copy + ": cannot be written; set XDG_DATA_HOME to a folder that can");
    }
    return copy;
  }

  private static boolean holdsAnotherEdition(Path copy, SchemaEntry schema) throws InputException {
    List<SchemaEntry> held = SourceText.read(copy).schemas();
    return !held.isEmpty() && Edition.differ(Edition.of(held.get(0)), Edition.of(schema));
  }

  /**
   * Deletes the files of the schemas that are meant: all of them, or none if one cannot go.
   *
   * @param wanted schemas' names, short names such as {@code ap242e3}, or stored files
   * @param stored all that the store holds
   * @return the schemas that were in those files
   */
  public List<SchemaEntry> remove(List<String> wanted, List<SchemaEntry> stored)
      throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    for (String name : wanted) {
      meant(name, stored).forEach(entry -> files.add(entry.file()));
    }
    List<SchemaEntry> gone = stored.stream().filter(each -> files.contains(each.file())).toList();
    requireUnused(gone, stored.stream().filter(each -> !files.contains(each.file())).toList());
    for (Path file : files) {
      if (!file.resolveSibling("").toRealPath().startsWith(folder.toRealPath())) {
        throw new InputException(file + ": it lies in a linked folder, so it is not deleted");
      }
    }
    for (Path file : files) {
      try {
        Files.delete(file);
      } catch (IOException e) {
        throw new InputException(file + ": cannot be deleted");
      }
      deleteIfEmpty(file.resolveSibling(""));
    }
    return gone;
  }

  private static List<SchemaEntry> meant(String wanted, List<SchemaEntry> stored)
      throws InputException {
    String path = SourceText.identity(Path.of(wanted));
    List<SchemaEntry> meant =
        stored.stream().filter(entry -> SourceText.identity(entry.file()).equals(path)).toList();
    if (meant.isEmpty()) {
      SchemaName name = SchemaName.of(wanted);
      // A family's own name, such as IFC4X3, means all its releases.
      Edition edition =
          name.text().equals(name.family()) && name.arcs().isEmpty()
              ? null
              : Edition.ofFile(wanted);
      meant =
          SchemaEditions.named(name, stored).stream()
              .filter(entry -> edition == null || edition.equals(Edition.of(entry)))
              .toList();
    }
    if (meant.isEmpty()) {
      String near = Names.suggestion(wanted, stored.stream().map(SchemaEntry::name).toList());
      throw new InputException(
          wanted
              + ": no such schema has been added"
              + (near.isEmpty() ? "; see 'armature schema list'" : near));
    }
    return meant;
  }

  private static void requireUnused(List<SchemaEntry> gone, List<SchemaEntry> kept)
      throws InputException {
    for (SchemaEntry entry : gone) {
      String name = Names.upper(entry.name());
      List<String> users =
          kept.stream()
              .filter(each -> each.imports().contains(name))
              .map(SchemaEntry::name)
              .toList();
      if (!users.isEmpty() && kept.stream().noneMatch(each -> each.name().equalsIgnoreCase(name))) {
        throw new InputException(
            entry.name()
                + " is needed by "
                + Phrases.some(users, MOST_NAMED)
                + "; remove them together");
      }
    }
  }

  private void deleteIfEmpty(Path subfolder) {
    if (!subfolder.equals(folder) && Files.isDirectory(subfolder, LinkOption.NOFOLLOW_LINKS)) {
      subfolder.toFile().delete();
    }
  }
}
