package org.armature.schema.data;

import org.armature.schema.Schema;

/**
 * The schema under which a file is read.
 *
 * @param name what a writer calls it: {@code arm}, {@code mim}, or an EXPRESS schema's name. For a
 *     stand-in it is the name that the file gave, without an object identifier.
 * @param standIn whether the file's own schema is missing and the bundled one stands in for it
 */
public record SchemaChoice(Schema schema, String name, boolean standIn) {
  /** The name of a stand-in for a file that names no schema. */
  public static final String UNNAMED = "unknown";

  public static SchemaChoice of(Schema schema) {
    return new SchemaChoice(schema, schema.name(), false);
  }
}
