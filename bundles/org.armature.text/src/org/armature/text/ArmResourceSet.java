package org.armature.text;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.armature.schema.Schema;
import org.armature.text.internal.read.ImportPaths;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .arm} texts of an editor, each with those that it imports. For one thread at a time.
 */
public final class ArmResourceSet extends XtextResourceSet {
  /** Syntax trees are large, so few are kept besides those in use. */
  private static final int MOST_SPARE = 8;

  private final Injector language;
  private final Function<List<String>, Schema> schemas;

  /**
   * @param schemas gives the schema for the names that a file states
   */
  public ArmResourceSet(Injector language, Function<List<String>, Schema> schemas) {
    this.language = language;
    this.schemas = schemas;
  }

  /**
   * The resource of a file, with this text.
   *
   * @param texts gives the present text of an imported file, or null if it cannot be read
   */
  public ArmResource open(Path file, String text, Function<Path, @Nullable String> texts) {
    List<ArmResource> visible = new ArrayList<>(List.of(current(file, text)));
    Set<Path> paths = new LinkedHashSet<>();
    Set<Path> seen = new HashSet<>(Set.of(ImportPaths.identity(file)));
    for (int i = 0; i < visible.size(); i++) {
      for (Path path : visible.get(i).directImports()) {
        String imported =
            seen.add(ImportPaths.identity(path)) && paths.add(path) ? texts.apply(path) : null;
        if (imported != null) {
          visible.add(current(path, imported));
        }
      }
    }
    ArmResource resource = visible.remove(0);
    resource.setImports(visible, paths);
    return resource;
  }

  private ArmResource current(Path file, String text) {
    if (getResource(URI.createFileURI(file.toString()), false) instanceof ArmResource known) {
      known.setText(text);
      return known;
    }
    ArmResource resource = new ArmResource(file, text, schemas);
    language.injectMembers(resource);
    getResources().add(resource);
    return resource;
  }

  /** Forgets what one resource does not need, if that has become much. */
  public void trimTo(ArmResource used) {
    if (getResources().size() > used.imported().size() + MOST_SPARE) {
      getResources().removeIf(other -> other != used && !used.imported().contains(other));
    }
  }
}
