package org.armature.ide.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The services that more than one kind of file has. */
public interface Language {
  List<Problem> problems(Source source, BooleanSupplier cancelled);

  default @Nullable Hover hover(Source source, int offset) {
    return null;
  }

  @Nullable Place definition(Source source, int offset);

  default List<Place> references(Source source, int offset, boolean withDefinition) {
    return List.of();
  }

  default List<OutlineItem> outline(Source source) {
    return List.of();
  }

  default List<Range> folds(Source source) {
    return List.of();
  }
}
