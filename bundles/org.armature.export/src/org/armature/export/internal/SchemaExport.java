package org.armature.export.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.express.internal.CompiledSchema;

/** Writes a schema as {@code .ecore}, {@code .genmodel} and {@code .ocl}. */
public final class SchemaExport {
  /**
   * Something that has no OCL form.
   *
   * @param kind {@code rule}, {@code derived attribute}, {@code function} or {@code constant}
   * @param name a rule's id as findings give it, or the declaration's name
   */
  public record Omission(String kind, String name, String reason) {}

  /**
   * What was written.
   *
   * @param rules how many WHERE rules the entities, types and global rules have
   * @param exportedRules how many of them have an OCL form
   */
  public record Result(List<Path> files, List<Omission> omissions, int rules, int exportedRules) {
    /** The part of the rules that has an OCL form, from 0 to 1; 1 if there is no rule. */
    public double share() {
      return rules == 0 ? 1 : (double) exportedRules / rules;
    }
  }

  private SchemaExport() {}

  /** Makes the folder if need be, and replaces files that are named for the schema. */
  public static Result write(CompiledSchema schema, Path folder) throws IOException {
    throw new IOException("the export is not built yet");
  }
}
