package org.armature.express.internal.store;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.express.SchemaEntry;
import org.armature.schema.Names;
import org.armature.schema.data.Envelope;

/**
 * A schema's name with its object identifier, taken apart.
 *
 * @param text the name alone, in upper case
 * @param family the same for all names that mean one schema, in whichever edition
 * @param edition the number in a short name such as {@code AP242E3}, or 0
 * @param arcs the numbers after 10303 in the identifier: the part, its version, and the rest
 */
public record SchemaName(String text, String family, int edition, List<String> arcs) {
  static final String AP203 = "CONFIG_CONTROL_DESIGN";
  static final String AP203_EDITION_2 =
      "AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES";
  static final String AP214 = "AUTOMOTIVE_DESIGN";
  static final String AP242 = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING";
  static final int NO_VERSION = Integer.MIN_VALUE;

  private static final int LONGEST = 500;

  /** An ending that names a form, a corrigendum or a conformance class of one schema. */
  private static final Pattern VARIANT = Pattern.compile("(.+)_(LF|MIM|CC|ADD|TC|RC|FINAL)\\d*");

  /** A protocol's number, perhaps with an edition or a stage of its approval. */
  private static final Pattern SHORT =
      Pattern.compile("AP[ _-]?(203|214|242)(?:[ _-]?ED?([1-9]))?(?:[ _-]?(?:IS|F?DIS|CD))?");

  private static final Pattern ARC = Pattern.compile("(?<![\\w-])-\\d+|\\d+");

  private static final Map<String, String> ALIASES =
      Map.of(
          "CONFIGURATION_CONTROL_3D_DESIGN_ED2", AP203_EDITION_2,
          "CCD_CLA_GVP_AST", AP203_EDITION_2,
          "CCD_CLA_GVP_AST_ASD", AP203_EDITION_2,
          "AP214_AUTOMOTIVE_DESIGN", AP214);

  /** The schemas by the number of their protocol, or of their part of ISO 10303. */
  private static final Map<String, String> PARTS =
      Map.of("203", AP203, "214", AP214, "242", AP242, "403", AP203_EDITION_2, "442", AP242);

  public static SchemaName of(String fileSchema) {
    int brace = fileSchema.indexOf('{');
    return of(Envelope.bareName(fileSchema), brace < 0 ? "" : fileSchema.substring(brace));
  }

  public static SchemaName of(SchemaEntry entry) {
    return of(entry.name(), entry.identifier());
  }

  private static SchemaName of(String name, String identifier) {
    String text = Names.upper(name);
    String stem = text;
    Matcher variant = VARIANT.matcher(stem);
    while (stem.length() < LONGEST && variant.reset(stem).matches()) {
      stem = variant.group(1);
    }
    Matcher brief = SHORT.matcher(stem);
    if (!brief.matches()) {
      return new SchemaName(text, ALIASES.getOrDefault(stem, stem), 0, arcsOf(identifier));
    }
    int edition = brief.group(2) == null ? 0 : Integer.parseInt(brief.group(2));
    String part = brief.group(1).equals("203") && edition > 1 ? "403" : brief.group(1);
    return new SchemaName(text, PARTS.getOrDefault(part, stem), edition, arcsOf(identifier));
  }

  private static List<String> arcsOf(String identifier) {
    List<String> arcs = ARC.matcher(identifier).results().map(MatchResult::group).toList();
    int standard = arcs.indexOf("10303");
    return standard < 0 ? List.of() : arcs.subList(standard + 1, arcs.size());
  }

  /** The part of ISO 10303 that the identifier names, or an empty string. */
  String part() {
    return arcs.isEmpty() ? "" : arcs.get(0);
  }

  /** The family that the identifier names, whatever the name says; else an empty string. */
  String identifiedFamily() {
    return PARTS.getOrDefault(part(), "");
  }

  /** The identifier's version. A date in its place is none. */
  int version() {
    return arcs.size() > 1 && arcs.get(1).length() <= 2
        ? Integer.parseInt(arcs.get(1))
        : NO_VERSION;
  }

  /** The version, if the identifier is of this part. */
  int versionOf(String wantedPart) {
    return part().equals(wantedPart) ? version() : NO_VERSION;
  }

  /** Takes a name that is of no known family as of the one that its identifier names. */
  public SchemaName identified() {
    return PARTS.containsValue(family) || identifiedFamily().isEmpty()
        ? this
        : new SchemaName(text, identifiedFamily(), edition, arcs);
  }
}
