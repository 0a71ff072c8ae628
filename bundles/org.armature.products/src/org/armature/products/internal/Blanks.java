package org.armature.products.internal;

import java.util.List;
import org.armature.schema.Phrases;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.step.IfcFile;
import org.armature.step.StepFile;

/** Says why a file may have products that are not shown. */
public final class Blanks {
  private static final String CANNOT_TELL = "Cannot tell whether the file has products: ";

  private Blanks() {}

  /**
   * @param empty whether nothing is shown
   */
  public static List<String> of(StepFile file, boolean empty) {
    Population population = file.population();
    if (population.isIncomplete()) {
      return List.of(
          empty
              ? CANNOT_TELL + "a part of it cannot be read."
              : "Products may be missing: a part of the file cannot be read.");
    } else if (!empty || population.instances().isEmpty()) {
      return List.of();
    }
    int unknown = file.unknown().size();
    if (unknown > 0) {
      return List.of(
          CANNOT_TELL
              + Phrases.count(unknown, "instance")
              + " cannot be interpreted, as "
              + whyUnknown(population.choice()));
    } else if (population.schema().entity("product") == null && !IfcFile.isIfc(population)) {
      return List.of(
          CANNOT_TELL + "the schema " + population.choice().name() + " has no entity product.");
    }
    return List.of();
  }

  /** The end of a sentence on instances of unknown entities. */
  static String whyUnknown(SchemaChoice choice) {
    if (!choice.standIn()) {
      return "the schema " + choice.name() + " lacks the entities.";
    }
    return (choice.name().equals(SchemaChoice.UNNAMED)
            ? "the file names no schema"
            : "the schema " + choice.name() + " is not at hand")
        + (choice.advice().isEmpty() ? "." : "; " + choice.advice() + ".");
  }
}
