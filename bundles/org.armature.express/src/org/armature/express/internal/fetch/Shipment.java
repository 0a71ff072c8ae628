package org.armature.express.internal.fetch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.armature.express.SchemaEntry;
import org.armature.express.internal.store.SchemaPath;
import org.armature.schema.Names;

/**
 * What to add of a folder of schemas, as a publisher ships it. A schema that another one there uses
 * is not named, since it comes with its user.
 *
 * @param batches the files to compile together; one batch's errors do not stop the others
 * @param leftOut the number of short forms that are passed over for the long forms beside them
 */
public record Shipment(List<List<Path>> batches, int leftOut) {
  public static Shipment of(SchemaPath folder) throws IOException {
    List<SchemaEntry> entries = folder.entries();
    Set<String> used = new HashSet<>();
    Set<Path> shortForms = new HashSet<>();
    for (SchemaEntry entry : entries) {
      used.addAll(entry.imports());
      if (!entry.imports().isEmpty()) {
        shortForms.add(entry.file());
      }
    }
    List<SchemaEntry> alone =
        entries.stream()
            .filter(entry -> !shortForms.contains(entry.file()))
            .filter(entry -> !used.contains(Names.upper(entry.name())))
            .toList();
    boolean hasLongForm = alone.stream().anyMatch(each -> Names.upper(each.name()).endsWith("_LF"));
    Set<Path> whole = new TreeSet<>();
    for (SchemaEntry entry : alone) {
      // A few modules use no other, and are short forms all the same.
      boolean module = hasLongForm && Names.upper(entry.name()).matches(".*_(ARM|MIM)");
      (module ? shortForms : whole).add(entry.file());
    }
    List<List<Path>> batches = new ArrayList<>();
    whole.forEach(file -> batches.add(List.of(file)));
    if (!hasLongForm && !shortForms.isEmpty()) {
      batches.add(roots(entries, used));
    }
    return new Shipment(batches, hasLongForm ? shortForms.size() : 0);
  }

  /** Enough short forms to reach them all: those that none uses, and one of each ring. */
  private static List<Path> roots(List<SchemaEntry> entries, Set<String> used) {
    Map<String, List<String>> imports = new HashMap<>();
    entries.forEach(entry -> imports.put(Names.upper(entry.name()), entry.imports()));
    Set<String> reached = new HashSet<>();
    Set<Path> roots = new LinkedHashSet<>();
    for (SchemaEntry entry :
        entries.stream()
            .filter(each -> !each.imports().isEmpty())
            .sorted(Comparator.comparing(each -> used.contains(Names.upper(each.name()))))
            .toList()) {
      if (!reached.contains(Names.upper(entry.name()))) {
        roots.add(entry.file());
        for (Deque<String> open = new ArrayDeque<>(entry.imports()); !open.isEmpty(); ) {
          String name = open.pop();
          if (reached.add(name)) {
            open.addAll(imports.getOrDefault(name, List.of()));
          }
        }
      }
    }
    return List.copyOf(roots);
  }
}
