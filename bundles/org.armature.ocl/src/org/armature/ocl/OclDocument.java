package org.armature.ocl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.armature.ocl.internal.OclSplitter;
import org.armature.schema.Rule;

/** An OCL document cut into its constraints, so that each is parsed only when a file needs it. */
public record OclDocument(String file, List<Clause> definitions, List<Clause> invariants) {
  /**
   * An {@code inv} or a {@code def}.
   *
   * @param scope the name of the package in which it stands, or an empty string
   * @param context the name of the class for which it is written
   * @param body the expression; for a definition, its whole declaration
   * @param line where the body starts
   * @param meaning the first paragraph of the comment before it
   * @param tags what follows each {@code @word} in that comment
   */
  public record Clause(
      String scope,
      String context,
      int contextLine,
      String name,
      String body,
      int line,
      String meaning,
      Map<String, String> tags) {
    Rule describe(String id) {
      return new Rule(id, () -> body, () -> meaning);
    }
  }

  public static OclDocument parse(String file, String text) throws RulesException {
    OclDocument document = new OclDocument(file, new ArrayList<>(), new ArrayList<>());
    new OclSplitter(document, text).split();
    return document;
  }

  /** The invariants that stand for a global rule of EXPRESS, and so have an id of their own. */
  public List<Rule> globalRules() {
    List<Rule> rules = new ArrayList<>();
    for (Clause invariant : invariants) {
      String id = invariant.tags().get("id");
      if (id != null) {
        rules.add(invariant.describe(id));
      }
    }
    return rules;
  }
}
