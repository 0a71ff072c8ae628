package org.armature.express.internal.source;

/** The kinds of problem in a schema, each with the rule id that its findings carry. */
public enum ProblemKind {
  SYNTAX("syntax"),
  UNKNOWN_SCHEMA("unknown-schema"),
  UNRESOLVED("unresolved-reference"),
  DUPLICATE("duplicate-name"),
  DECLARATION("schema-declaration"),
  FLAW("schema-flaw");

  /** The end of the message about a flaw in a rule or algorithm. */
  public static final String FLAW_CONSEQUENCE = " (what depends on this is not checked)";

  final String ruleId;

  ProblemKind(String ruleId) {
    this.ruleId = ruleId;
  }
}
