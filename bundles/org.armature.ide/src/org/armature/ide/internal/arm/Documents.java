package org.armature.ide.internal.arm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.ide.internal.Source;
import org.armature.ide.internal.Texts;
import org.armature.ide.internal.Validation;
import org.armature.ide.internal.Workspace;
import org.armature.text.internal.read.Locations;
import org.jspecify.annotations.Nullable;

/** Finds the present text of files, and keeps the last few that were cut into statements. */
final class Documents {
  private static final int MOST_KEPT = 32;

  private final Workspace workspace;
  private final Validation validation;
  private final Map<Path, ArmDocument> recent = new LinkedHashMap<>(MOST_KEPT, 1, true);

  Documents(Workspace workspace, Validation validation) {
    this.workspace = workspace;
    this.validation = validation;
  }

  synchronized ArmDocument of(Source source) {
    ArmDocument document = recent.get(source.file());
    if (document == null || !document.source().equals(source)) {
      document = new ArmDocument(source);
      recent.put(source.file(), document);
      if (recent.size() > MOST_KEPT) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return document;
  }

  /**
   * Null if the file cannot be read.
   *
   * @param asked the text of the request, which may be newer than the workspace's
   */
  @Nullable Source source(Path file, Source asked) {
    if (file.equals(asked.file())) {
      return asked;
    }
    String unsaved = workspace.unsavedText(file);
    String text = unsaved == null ? Texts.read(file) : unsaved;
    return text == null ? null : new Source(file, text);
  }

  View view(Source source) {
    return view(source, source);
  }

  View view(Source source, Source asked) {
    List<ArmDocument> visible = new ArrayList<>(List.of(of(source)));
    Set<Path> imports = new LinkedHashSet<>();
    Set<Path> seen = new HashSet<>(Set.of(Locations.identity(source.file())));
    for (int i = 0; i < visible.size(); i++) {
      for (Path path : visible.get(i).imports()) {
        Source imported =
            seen.add(Locations.identity(path)) && imports.add(path) ? source(path, asked) : null;
        if (imported != null) {
          visible.add(of(imported));
        }
      }
    }
    return new View(visible, imports, validation.schema(visible.get(0).schemaNames()));
  }

  Collection<Path> armFiles() {
    return workspace.armFiles();
  }
}
