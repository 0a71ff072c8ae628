package org.armature.validation.rules;

/**
 * The rules of a schema or of a user, ready to be evaluated. It is safe to share between threads.
 */
public interface RuleSet {
  /** Checks a population whose structure has been checked, so that its faulty values are marked. */
  void check(CheckContext check);
}
