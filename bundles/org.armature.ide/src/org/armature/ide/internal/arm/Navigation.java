package org.armature.ide.internal.arm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.armature.ide.internal.Edit;
import org.armature.ide.internal.Place;
import org.armature.ide.internal.Range;
import org.armature.ide.internal.RenameException;
import org.armature.ide.internal.Source;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.Keyword;
import org.armature.text.internal.parse.Kind;
import org.armature.text.internal.parse.Literals;
import org.jspecify.annotations.Nullable;

/** Definitions, references and renaming, across the files that import each other. */
final class Navigation {
  private final Documents documents;

  Navigation(Documents documents) {
    this.documents = documents;
  }

  @Nullable Place definition(Source source, int offset) {
    View view = documents.view(source);
    Step step = view.stepAt(offset);
    Chunk chunk = view.document().chunkFrom(offset);
    if (step != null
        && chunk != null
        && chunk.keyword() == Keyword.IMPORT
        && step.token().kind() == Kind.STRING) {
      Path path = view.document().locate(Literals.unquote(step.token().text()));
      Source imported = path == null ? null : documents.source(path, source);
      return imported == null ? null : new Place(imported, new Range(0, 0));
    }
    View.Definition target = view.target(step);
    Step name = target == null ? null : view.walk(target).definition();
    return target == null || name == null
        ? null
        : new Place(target.document().source(), name.range());
  }

  List<Place> references(Source source, int offset, boolean withDefinition) {
    View view = documents.view(source);
    View.Definition target = view.target(view.stepAt(offset));
    List<Place> places = new ArrayList<>();
    if (target != null) {
      viewsOf(target, view).forEach(each -> collect(each, target, withDefinition, places));
    }
    return places;
  }

  List<Place> occurrences(Source source, int offset) {
    View view = documents.view(source);
    View.Definition target = view.target(view.stepAt(offset));
    List<Place> places = new ArrayList<>();
    if (target != null) {
      collect(view, target, true, places);
    }
    return places;
  }

  @Nullable Range renamable(Source source, int offset) {
    View view = documents.view(source);
    Step step = view.stepAt(offset);
    View.Definition target = view.target(step);
    return step == null || target == null || target.chunk().keyword() != null ? null : step.range();
  }

  List<Edit> rename(Source source, int offset, String newName) throws RenameException {
    View view = documents.view(source);
    View.Definition target = view.target(view.stepAt(offset));
    if (target == null || target.chunk().keyword() != null) {
      throw new RenameException("Only an instance can be renamed.");
    } else if (!Literals.isWord(newName)) {
      throw new RenameException(
          "A name consists of letters, digits and underscores, and is not a number.");
    }
    List<Place> places = new ArrayList<>();
    for (View each : viewsOf(target, view)) {
      View.Definition other = each.find(newName);
      if (other != null && !target.isSame(other)) {
        throw new RenameException(
            "The name "
                + newName
                + " is already used in "
                + other.document().source().file().getFileName()
                + ".");
      }
      collect(each, target, true, places);
    }
    return places.stream().map(place -> new Edit(place, newName)).toList();
  }

  /** The files in which a name means this instance. */
  private List<View> viewsOf(View.Definition target, View asking) {
    Source asked = asking.document().source();
    Set<Path> files = new TreeSet<>(asking.imports());
    files.add(asked.file());
    documents.armFiles().forEach(file -> files.add(file.toAbsolutePath().normalize()));
    List<View> views = new ArrayList<>();
    for (Path file : files) {
      Source source = documents.source(file, asked);
      View view = source == null ? null : documents.view(source, asked);
      if (view != null && target.isSame(view.find(target.name()))) {
        views.add(view);
      }
    }
    return views;
  }

  private static void collect(
      View view, View.Definition target, boolean withDefinition, List<Place> places) {
    for (Chunk chunk : view.document().chunks()) {
      for (Step step : view.walk(chunk).steps()) {
        boolean defines = step.role() == Step.Role.DEFINITION && withDefinition;
        if ((defines || View.mayRefer(step)) && step.token().name().equals(target.name())) {
          places.add(view.place(step.range()));
        }
      }
    }
  }
}
