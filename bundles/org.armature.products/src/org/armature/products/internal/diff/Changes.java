package org.armature.products.internal.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.armature.contents.Differences.Change;
import org.armature.contents.Differences.Kind;
import org.armature.contents.Differences.Subject;
import org.armature.products.internal.parts.Part;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Collects changes. */
final class Changes {
  private record Entry(
      Kind kind,
      Subject subject,
      String product,
      @Nullable String assembly,
      @Nullable String oldValue,
      @Nullable String newValue,
      String message)
      implements Change {}

  private final List<Change> all = new ArrayList<>();
  private final Set<List<Object>> told = new HashSet<>();

  /** A change whose kind follows from which of the two values there are. */
  void add(Subject subject, Part part, @Nullable String old, @Nullable String now, String message) {
    all.add(
        new Entry(kindOf(old, now), subject, part.label().shortName(), null, old, now, message));
  }

  /** As {@link #add}, for a change to a product or a version, which each of its views shows. */
  void addOnce(
      Instance about,
      Subject subject,
      Part part,
      @Nullable String old,
      @Nullable String now,
      String message) {
    if (told.add(List.of(about, subject, message))) {
      add(subject, part, old, now, message);
    }
  }

  void addInAssembly(
      Kind kind,
      Subject subject,
      Part component,
      Part assembly,
      @Nullable String old,
      @Nullable String now,
      String message) {
    String above = assembly.label().shortName();
    all.add(
        new Entry(
            kind,
            subject,
            component.label().shortName(),
            above,
            old,
            now,
            "in " + above + ": " + message));
  }

  static Kind kindOf(@Nullable String old, @Nullable String now) {
    return old == null ? Kind.ADDED : now == null ? Kind.REMOVED : Kind.CHANGED;
  }

  int size() {
    return all.size();
  }

  List<Change> sorted() {
    return all.stream()
        .sorted(
            Comparator.comparing(Change::product)
                .thenComparing(Change::subject)
                .thenComparing(Change::message))
        .toList();
  }

  /** Such as {@code A → B}. */
  static String arrow(@Nullable Object old, @Nullable Object now) {
    return Objects.toString(old, "(none)") + " → " + Objects.toString(now, "(none)");
  }
}
