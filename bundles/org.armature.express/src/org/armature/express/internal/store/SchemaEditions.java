package org.armature.express.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.armature.express.SchemaEntry;
import org.armature.schema.Names;
import org.armature.schema.data.Envelope;
import org.jspecify.annotations.Nullable;

/** Picks a schema by the name and object identifier that a file gives. */
final class SchemaEditions {
  private static final String AP203_EDITION_2 =
      "AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES";
  private static final String AP242 = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING";

  /** Endings that name a form, a corrigendum or a conformance class of one schema. */
  private static final List<String> VARIANTS =
      List.of("LF", "MIM", "CC", "ADD", "TC", "RC", "FINAL");

  private static final Map<String, String> ALIASES =
      Map.of(
          "CONFIGURATION_CONTROL_3D_DESIGN_ED2", AP203_EDITION_2,
          "CCD_CLA_GVP_AST", AP203_EDITION_2,
          "CCD_CLA_GVP_AST_ASD", AP203_EDITION_2,
          "AP203E2", AP203_EDITION_2,
          "AP203", "CONFIG_CONTROL_DESIGN",
          "AP214", "AUTOMOTIVE_DESIGN",
          "AP242", AP242);

  /** The parts of ISO 10303 whose schemas do not carry the number of their protocol. */
  private static final Map<String, String> PARTS =
      Map.of("203", "AP203", "214", "AP214", "403", "AP203E2", "442", "AP242");

  private SchemaEditions() {}

  /** Null if none of the available schemas is meant. */
  static @Nullable SchemaEntry choose(String fileSchema, List<SchemaEntry> available) {
    if (available.isEmpty()) {
      return null;
    }
    int brace = fileSchema.indexOf('{');
    String name = Names.upper(Envelope.bareName(fileSchema));
    List<String> arcs = arcsOf(brace < 0 ? "" : fileSchema.substring(brace));
    List<SchemaEntry> named = new ArrayList<>();
    for (SchemaEntry entry : available) {
      if (entry.name().equalsIgnoreCase(name)) {
        named.add(entry);
      }
    }
    if (named.isEmpty()) {
      named = ofFamily(name, available);
    }
    if (named.isEmpty() && !arcs.isEmpty()) {
      named = ofFamily(PARTS.getOrDefault(arcs.get(0), ""), available);
    }
    return named.isEmpty() ? null : edition(named, arcs);
  }

  private static List<SchemaEntry> ofFamily(String name, List<SchemaEntry> available) {
    String family = family(name);
    return available.stream()
        .filter(entry -> family(Names.upper(entry.name())).equals(family))
        .toList();
  }

  private static String family(String name) {
    int last = name.lastIndexOf('_');
    if (last > 0
        && name.length() < 500
        && VARIANTS.contains(name.substring(last + 1).replaceFirst("\\d+$", ""))) {
      return family(name.substring(0, last));
    }
    return ALIASES.getOrDefault(name, name);
  }

  /** The numbers after 10303 in an object identifier: the part, its version, and the rest. */
  private static List<String> arcsOf(String identifier) {
    List<String> arcs = new ArrayList<>();
    for (int i = 0; i < identifier.length(); i++) {
      int start = i;
      while (i < identifier.length()
          && identifier.charAt(i) >= '0'
          && identifier.charAt(i) <= '9') {
        i++;
      }
      if (i > start) {
        arcs.add(identifier.substring(start, i));
      }
    }
    int standard = arcs.indexOf("10303");
    return standard < 0 ? List.of() : arcs.subList(standard + 1, arcs.size());
  }

  /** The oldest that is known to be at least the version asked for, or else the newest. */
  private static SchemaEntry edition(List<SchemaEntry> named, List<String> arcs) {
    if (arcs.size() < 2 || arcs.get(1).length() > 2) {
      return newest(named);
    }
    int wanted = Integer.parseInt(arcs.get(1));
    SchemaEntry oldest = null;
    for (SchemaEntry entry : named) {
      if (arcs.equals(arcsOf(entry.identifier()))) {
        return entry;
      }
      if (wanted > 0
          && versionOf(entry) >= wanted
          && (oldest == null || entry.entities() < oldest.entities())) {
        oldest = entry;
      }
    }
    return oldest == null ? newest(named) : oldest;
  }

  /** The highest version in an object identifier that the schema is known to serve. */
  private static int versionOf(SchemaEntry entry) {
    List<String> arcs = arcsOf(entry.identifier());
    if (arcs.size() > 1 && arcs.get(1).length() <= 2) {
      return Integer.parseInt(arcs.get(1));
    }
    if (!Names.upper(entry.name()).startsWith(AP242)) {
      return 1;
    }
    // AP242's long forms state no identifier, but their document numbers rise with the edition:
    // N8324 is edition 1 (version 1), N11273 edition 3 (version 4), and N11521 edition 4.
    int document = entry.document();
    return document < 10_000 ? 1 : document < 11_000 ? 3 : document < 11_500 ? 4 : 5;
  }

  /** Editions grow, so the newest is the one with most entities; of equals, the first. */
  static SchemaEntry newest(List<SchemaEntry> named) {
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
