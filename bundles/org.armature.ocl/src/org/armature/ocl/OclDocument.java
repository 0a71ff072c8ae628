package org.armature.ocl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.ocl.internal.OclClause;
import org.armature.ocl.internal.OclSplitter;
import org.armature.schema.Rule;
import org.armature.schema.codec.ByteReader;
import org.armature.schema.codec.ByteWriter;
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

  /** Reads what {@link #write} wrote. */
  public static OclDocument read(ByteReader in) {
    List<OclClause> clauses = new ArrayList<>();
    for (int i = in.number(); i > 0; i--) {
      Map<String, String> tags = new HashMap<>();
      for (int k = in.number(); k > 0; k--) {
        tags.put(in.text(), in.text());
      }
      clauses.add(
          new OclClause(
              in.text(),
              in.text(),
              in.text(),
              in.number(),
              in.flag(),
              in.text(),
              in.text(),
              in.number(),
              in.text(),
              tags));
    }
    return new OclDocument(clauses);
  }

  public void write(ByteWriter out) {
    out.number(clauses.size());
    for (OclClause clause : clauses) {
      out.list(
          clause.tags().entrySet(),
          tag -> List.of(tag.getKey(), tag.getValue()).forEach(out::text));
      List.of(clause.file(), clause.scope(), clause.context()).forEach(out::text);
      out.number(clause.contextLine());
      out.flag(clause.definition());
      out.text(clause.name());
      out.text(clause.body());
      out.number(clause.line());
      out.text(clause.meaning());
    }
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
