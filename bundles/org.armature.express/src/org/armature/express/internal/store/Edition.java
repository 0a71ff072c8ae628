package org.armature.express.internal.store;

import java.util.List;
import org.armature.express.SchemaEntry;
import org.jspecify.annotations.Nullable;

/**
 * One edition or release of a schema, as a file or the schema itself states it.
 *
 * @param series what all its editions have in common, such as {@code AP242} or {@code IFC}
 * @param name tells it from the others, such as {@code edition 3} or {@code IFC4X3_RC2}
 */
public record Edition(String series, String name) {
  private static final String IFC = "IFC";
  private static final String AP203 = "AP203";
  private static final String AP214 = "AP214";
  private static final String AP242 = "AP242";

  /** The highest version in an object identifier that means each edition of AP242. */
  private static final List<Integer> AP242_VERSIONS = List.of(1, 3, 4, 7);

  /**
   * The lowest document number of each edition of AP242, whose long forms state no identifier. The
   * published ones are N8324, N10517, N10962 and N11521.
   */
  private static final List<Integer> AP242_DOCUMENTS = List.of(1, 10_000, 10_900, 11_500);

  /** What a name in FILE_SCHEMA states; null if it leaves the edition open. */
  public static @Nullable Edition ofFile(String fileSchema) {
    return of(SchemaName.of(fileSchema).identified());
  }

  /** Null if the schema's text does not tell. */
  public static @Nullable Edition of(SchemaEntry entry) {
    SchemaName name = SchemaName.of(entry);
    Edition stated = of(name);
    if (stated != null || !name.family().equals(SchemaName.AP242) || entry.document() == 0) {
      return stated;
    }
    return numbered(
        AP242, (int) AP242_DOCUMENTS.stream().filter(first -> first <= entry.document()).count());
  }

  private static @Nullable Edition of(SchemaName name) {
    return switch (name.family()) {
      case SchemaName.AP203 -> numbered(AP203, 1);
      case SchemaName.AP203_EDITION_2 -> numbered(AP203, 2);
      case SchemaName.AP214 -> ofAp214(name);
      case SchemaName.AP242 -> ofAp242(name);
      default -> {
        if (name.text().matches("IFC\\d.*")) {
          yield ofIfc(name);
        }
        yield name.version() > 0
            ? new Edition("ISO 10303-" + name.part(), "version " + name.version())
            : null;
      }
    };
  }

  private static @Nullable Edition ofAp214(SchemaName name) {
    int number = name.edition() > 0 ? name.edition() : name.versionOf("214");
    if (number > 0) {
      return numbered(AP214, number);
    }
    // Only the drafts had a schema for each conformance class, or a version below 1.
    boolean draft = number != SchemaName.NO_VERSION || name.text().matches(".*_DESIGN_CC\\d*");
    return draft ? new Edition(AP214, "in a draft edition") : null;
  }

  private static @Nullable Edition ofAp242(SchemaName name) {
    if (name.edition() > 0) {
      return numbered(AP242, name.edition());
    }
    int version = name.versionOf("442");
    int index = AP242_VERSIONS.indexOf(version == 2 ? 3 : version);
    if (index >= 0) {
      return numbered(AP242, index + 1);
    }
    return version > AP242_VERSIONS.get(AP242_VERSIONS.size() - 1)
        ? new Edition(AP242, "in an edition after 4")
        : null;
  }

  /** The addenda and corrigenda of IFC2X3 and IFC4 kept the schema's name; later ones did not. */
  private static Edition ofIfc(SchemaName name) {
    boolean nameKept = name.family().matches("IFC(2X\\d?|4)") && !name.text().contains("_RC");
    return new Edition(IFC, nameKept ? name.family() : name.text());
  }

  private static Edition numbered(String series, int number) {
    return new Edition(series, "edition " + number);
  }

  /** The highest version in an object identifier that means this edition, or 0. */
  int version() {
    if (!name.matches("\\w+ \\d+") || series.equals(AP203)) {
      return 0;
    }
    int number = Integer.parseInt(name.substring(name.indexOf(' ') + 1));
    return series.equals(AP242) && number <= AP242_VERSIONS.size()
        ? AP242_VERSIONS.get(number - 1)
        : number;
  }

  /** Whether both are known, and are two editions of one series. */
  public static boolean differ(@Nullable Edition one, @Nullable Edition other) {
    return one != null && other != null && one.series.equals(other.series) && !one.equals(other);
  }

  @Override
  public String toString() {
    return series.equals(IFC) ? name : series + " " + name;
  }
}
