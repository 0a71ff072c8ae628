package org.armature.schema.data;

import org.armature.schema.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The schema under which a file is read.
 *
 * @param name what a writer calls it: {@code arm}, {@code mim}, or an EXPRESS schema's name. For a
 *     stand-in it is the name that the file gave, without an object identifier.
 * @param standIn whether the file's own schema is missing and the bundled one stands in for it
 * @param advice how to get the missing schema, as a clause; else an empty string
 * @param otherEdition null unless the schema is known to be of another edition than the file states
 */
public record SchemaChoice(
    Schema schema,
    String name,
    boolean standIn,
    String advice,
    @Nullable OtherEdition otherEdition) {
  /** The name of a stand-in for a file that names no schema. */
  public static final String UNNAMED = "unknown";

  /**
   * @param note names both editions, as a clause
   * @param place where the file names its schema
   */
  public record OtherEdition(String note, Span place) {}

  public SchemaChoice(Schema schema, String name, boolean standIn) {
    this(schema, name, standIn, "", null);
  }

  public static SchemaChoice of(Schema schema) {
    return new SchemaChoice(schema, schema.name(), false);
  }
}
