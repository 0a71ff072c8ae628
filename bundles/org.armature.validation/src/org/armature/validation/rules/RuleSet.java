package org.armature.validation.rules;

import java.util.List;
import org.armature.schema.Rule;

/** Rules that are evaluated together, such as those of a schema or of a user. */
public interface RuleSet {
  /** Each rule's id and meaning. */
  List<Rule> rules();

  /** The structural rules run first, and mark the faulty values for the sets after them. */
  void check(CheckContext check);

  /** Stands in for {@link #check} in a run that checks structure alone. */
  default void skip(CheckContext check, String reason) {
    rules().forEach(rule -> check.findings().unchecked(rule.id(), reason));
  }
}
