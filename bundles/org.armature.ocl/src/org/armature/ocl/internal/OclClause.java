package org.armature.ocl.internal;

import java.util.Map;
import org.armature.schema.Rule;
import org.armature.validation.rules.RulesException;

/**
 * An {@code inv} or a {@code def}, as its document has it.
 *
 * @param scope the name of the package in which it stands, or an empty string
 * @param context the name of the class for which it is written
 * @param body the expression; for a definition, its whole declaration
 * @param line where the body starts
 * @param meaning the first paragraph of the comment before it
 * @param tags what follows each {@code @word} in that comment
 */
public record OclClause(
    String file,
    String scope,
    String context,
    int contextLine,
    boolean definition,
    String name,
    String body,
    int line,
    String meaning,
    Map<String, String> tags) {
  public Rule describe(String id) {
    return new Rule(id, () -> body, () -> meaning);
  }

  RulesException mistake(String cause) {
    return new RulesException(file, line, cause);
  }
}
