package org.armature.ocl;

import java.util.ArrayList;
import java.util.List;
import org.armature.ocl.internal.OclClause;
import org.armature.ocl.internal.OclSplitter;
import org.armature.schema.Rule;
import org.armature.validation.rules.RulesException;

/** A Complete OCL document cut into its clauses, so that each is parsed only when it is needed. */
public final class OclDocument {
  private final List<OclClause> clauses;

  private OclDocument(List<OclClause> clauses) {
    this.clauses = clauses;
  }

  public static OclDocument parse(String file, String text) throws RulesException {
    return new OclDocument(OclSplitter.split(file, text));
  }

  /** How many invariants and definitions it holds. */
  public int size() {
    return clauses.size();
  }

  /** The invariants that stand for a global rule of EXPRESS, and so have an id of their own. */
  public List<Rule> globalRules() {
    List<Rule> rules = new ArrayList<>();
    for (OclClause clause : clauses) {
      String id = clause.tags().get("id");
      if (id != null) {
        rules.add(clause.describe(id));
      }
    }
    return rules;
  }

  List<OclClause> clauses() {
    return clauses;
  }
}
