package org.armature.ocl.internal;

import java.util.List;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.ecore.Metamodel;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

/**
 * The schemas in which an expression finds its names. The file's own is the last.
 *
 * @param ownFirst whether a name such as {@code Approval}, which the ARM has outside its core,
 *     means the file's own entity. Rules that were written against the core alone rely on that.
 */
public record Vocabulary(List<Schema> schemas, boolean ownFirst) {
  /** Reads OCL with one vocabulary. */
  public interface Reading<T> {
    T with(Vocabulary vocabulary) throws RulesException;
  }

  /** Tries the ARM's names first. If neither way fits, the mistake is that of the first. */
  public static <T> T firstThatFits(List<Schema> schemas, Reading<T> reading)
      throws RulesException {
    try {
      return reading.with(new Vocabulary(schemas, false));
    } catch (RulesException mistake) {
      try {
        return reading.with(new Vocabulary(schemas, true));
      } catch (RulesException also) {
        throw mistake;
      }
    }
  }

  public Schema own() {
    return schemas.get(schemas.size() - 1);
  }

  @Nullable NamedType type(String name) {
    NamedType type = OclNames.type(name, schemas);
    if (!ownFirst || type == null || isCore(type)) {
      return type;
    }
    NamedType own = OclNames.type(name, List.of(own()));
    return own != null ? own : type;
  }

  private boolean isCore(NamedType type) {
    Schema schema = OclNames.schemaOf(type, schemas);
    var classifier =
        BundledOcl.of(schema).schema() == null ? null : Metamodel.of(schema).classifier(type);
    return classifier == null || Metamodel.isCore(classifier.getEPackage());
  }
}
