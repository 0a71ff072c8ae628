package org.armature.schema.data;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds besides its instances. Every format carries it, so that none of it is lost.
 *
 * @param header empty for data that has never been in Part 21; its writer then makes one up
 * @param anchors each entry of the ANCHOR section in Part 21 notation, without its semicolon
 * @param references an instance named here is opaque, and not among the population's instances
 * @param dataSections empty if there is just one section, and that has no parameters
 * @param signatures the content of each SIGNATURE section
 */
public record Envelope(
    List<HeaderEntry> header,
    List<String> anchors,
    List<Reference> references,
    List<DataSection> dataSections,
    List<String> signatures) {
  /** A header entity such as FILE_NAME, under its upper-case name. Its values hold no instance. */
  public record HeaderEntry(String name, List<@Nullable Object> values) {
    /** Ends the message for a name that {@link #marksSection}. */
    public static final String RESERVED =
        " marks a section in Part 21, and cannot name a header entry";

    private static final List<String> SECTION_WORDS =
        List.of("HEADER", "ANCHOR", "REFERENCE", "DATA", "SIGNATURE", "ENDSEC");

    public static boolean marksSection(String name) {
      return SECTION_WORDS.stream().anyMatch(name::equalsIgnoreCase);
    }
  }

  /**
   * The start of a DATA section.
   *
   * @param parameters what follows the keyword in brackets; empty for a plain {@code DATA;}
   * @param first the index of its first instance
   */
  public record DataSection(List<@Nullable Object> parameters, int first) {}

  /**
   * An entry of the REFERENCE section: {@code #70} or {@code @70}, and the URI without brackets.
   */
  public record Reference(String name, String uri) {}

  /** An empty one, whose lists a reader fills. */
  public Envelope() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** One of {@link #schemaNames} without its object identifier. */
  public static String bareName(String schemaName) {
    int brace = schemaName.indexOf('{');
    return (brace < 0 ? schemaName : schemaName.substring(0, brace)).strip();
  }

  /** The names in the header's FILE_SCHEMA, with their object identifiers. */
  public List<String> schemaNames() {
    List<String> names = new ArrayList<>();
    for (HeaderEntry entry : header) {
      if (entry.name().equals("FILE_SCHEMA") && !entry.values().isEmpty()) {
        Object given = entry.values().get(0);
        if (given instanceof String only) {
          names.add(only);
        }
        for (Object element : Values.elements(given)) {
          if (element instanceof String name) {
            names.add(name);
          }
        }
      }
    }
    return names;
  }
}
