package org.armature.express.internal.store;

import java.util.List;
import org.armature.express.SchemaEntry;
import org.jspecify.annotations.Nullable;

/** Picks a schema by the name and object identifier that a file gives. */
public final class SchemaEditions {
  private SchemaEditions() {}

  /** Null if none of the available schemas is meant. */
  static @Nullable SchemaEntry choose(String fileSchema, List<SchemaEntry> available) {
    if (available.isEmpty()) {
      return null;
    }
    SchemaName name = SchemaName.of(fileSchema);
    List<SchemaEntry> named = named(name, available);
    if (named.isEmpty()) {
      named = ofFamily(name.identifiedFamily(), available);
    }
    return named.isEmpty() ? null : edition(named, name, Edition.ofFile(fileSchema));
  }

  /** The schemas of just this name, or else of its family. */
  static List<SchemaEntry> named(SchemaName name, List<SchemaEntry> available) {
    List<SchemaEntry> exact =
        available.stream().filter(entry -> entry.name().equalsIgnoreCase(name.text())).toList();
    return exact.isEmpty() ? ofFamily(name.family(), available) : exact;
  }

  private static List<SchemaEntry> ofFamily(String family, List<SchemaEntry> available) {
    return available.stream()
        .filter(entry -> SchemaName.of(entry).family().equals(family))
        .toList();
  }

  /** The oldest that is known to be at least the version asked for, or else the newest. */
  private static SchemaEntry edition(
      List<SchemaEntry> named, SchemaName name, @Nullable Edition stated) {
    int wanted = stated != null && stated.version() > 0 ? stated.version() : name.version();
    if (wanted == SchemaName.NO_VERSION) {
      return newest(named);
    }
    List<SchemaEntry> own =
        named.stream().filter(entry -> stated != null && stated.equals(Edition.of(entry))).toList();
    SchemaEntry oldest = null;
    for (SchemaEntry entry : own.isEmpty() ? named : own) {
      if (!name.arcs().isEmpty() && name.arcs().equals(SchemaName.of(entry).arcs())) {
        return entry;
      }
      if (versionOf(entry) >= wanted && (oldest == null || entry.entities() < oldest.entities())) {
        oldest = entry;
      }
    }
    return oldest == null ? newest(named) : oldest;
  }

  /** The highest version in an object identifier that the schema is known to serve. */
  private static int versionOf(SchemaEntry entry) {
    Edition edition = Edition.of(entry);
    int stated = SchemaName.of(entry).version();
    return Math.max(Math.max(stated, 1), edition == null ? 0 : edition.version());
  }

  /** Editions grow, so the newest is the one with most entities; of equals, the first. */
  public static SchemaEntry newest(List<SchemaEntry> named) {
    SchemaEntry newest = named.get(0);
    for (SchemaEntry entry : named) {
      if (entry.entities() > newest.entities()
          || entry.entities() == newest.entities() && entry.document() > newest.document()) {
        newest = entry;
      }
    }
    return newest;
  }
}
